package org.tamce.analysis.artefact;

import java.util.ArrayList;
import java.util.List;
import org.tamce.analysis.Event;
import org.tamce.analysis.artefact.Artefact.EventPlace;

/**
 * Looks for artefacts in a sample of the events that it is offered. It takes all of the first, and
 * later ones ever further apart, so that its cost grows with the logarithm of their number. Nothing
 * is random. For one thread.
 */
public final class ArtefactSurvey {
  /** The events between two that are examined are at most one in so many of those before. */
  private static final int DENSITY = 256;

  /** Large events are examined more thinly, so that about this many samples come first. */
  private static final int FIRST_SAMPLES = 1 << 21;

  private static final int LEAST_DENSITY = 16;

  private final int window;
  private final PedestalCheck pedestal;
  private final SharedStretches stretches = new SharedStretches();
  private final FalseChannels falseChannels = new FalseChannels();
  private final ObservedRow observed = new ObservedRow();
  private final StretchFinder finder = new StretchFinder();
  private final List<Integer> live = new ArrayList<>();
  private int latestInput = -1;
  private long offered;
  private long next;

  /** Starts a survey for an analysis with a window, which a remedy must leave room for. */
  public ArtefactSurvey(int window, PedestalCheck pedestal) {
    this.window = window;
    this.pedestal = pedestal;
  }

  /** Takes the next event. The first of each input is always examined. */
  public void offer(Event event, int input, long entry) {
    long samples = (long) event.channelCount() * event.length();
    if (samples == 0 || (offered++ < next && input == latestInput)) {
      return;
    }
    latestInput = input;
    examine(event, new EventPlace(input, entry));
    long density = Math.max(LEAST_DENSITY, Math.min(DENSITY, FIRST_SAMPLES / samples));
    next = offered + (stretches.needsEveryEvent(window) ? 0 : offered / density);
  }

  private void examine(Event event, EventPlace place) {
    finder.clear();
    live.clear();
    for (int row = 0; row < event.channelCount(); row++) {
      observed.fill(event, row);
      if (!falseChannels.addRow(place, event.channel(row), observed) && !observed.isFlat()) {
        live.add(row);
        finder.add(row, observed);
        pedestal.addRow(observed);
      }
    }
    if (live.size() >= 2) {
      stretches.add(place, event, live.size(), finder);
      falseChannels.addPairs(place, event, live);
    }
    pedestal.endEvent(place);
  }

  /** Returns what has been found so far. */
  public List<Artefact> artefacts() {
    List<Artefact> found = new ArrayList<>(falseChannels.artefacts());
    stretches.artefact(window).ifPresent(found::add);
    pedestal.artefact().ifPresent(found::add);
    return found;
  }
}
