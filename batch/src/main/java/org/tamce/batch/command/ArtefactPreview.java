package org.tamce.batch.command;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.analysis.Settings;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inspection;
import org.tamce.io.options.Selection;
import org.tamce.job.engine.ArtefactAdvice;
import org.tamce.job.engine.ArtefactCheck;
import org.tamce.option.Option;

/** Looks for artefacts in a few parts of an input, so that {@code inspect} can mend them. */
final class ArtefactPreview {
  private static final int PARTS = 8;
  private static final int EVENTS_IN_A_PART = 32;
  private static final long SAMPLES_IN_A_PART = 1 << 18;

  /** One artefact may hide another, as padding hides a constant last sample. */
  private static final int MOST_ROUNDS = 3;

  private final Input input;
  private final Inspection.Reading reading;

  private ArtefactPreview(Input input, Inspection.Reading reading) {
    this.input = input;
    this.reading = reading;
  }

  /** Inspects an input, and does so again with the options that mend any artefacts. */
  static Inspection inspect(Input input, Selection given, Notices notices) throws IOException {
    Inspection plain = Inspection.of(input, given, notices);
    if (plain.reading().isEmpty()) {
      return plain;
    }
    Selection remedies = new ArtefactPreview(input, plain.reading().get()).remedies(notices);
    return remedies.options().given().isEmpty()
        ? plain
        : Inspection.of(input, remedies.orElse(given), Notices.IGNORED);
  }

  /** Warns of each artefact, and returns the input options that mend them. */
  private Selection remedies(Notices notices) throws IOException {
    Map<Option<?>, String> remedies = new HashMap<>();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Map<Option<?>, String> before = Map.copyOf(remedies);
      for (ArtefactAdvice advice : survey(Selection.parse(remedies).orElse(reading.options()))) {
        Optional<Option<?>> option =
            advice
                .change()
                .filter(change -> keepsMostChannels(advice))
                .flatMap(ArtefactPreview::inputOption);
        if (option.isPresent()) {
          ArtefactAdvice.Change change = advice.change().orElseThrow();
          remedies.put(option.get(), change.value());
          notices.warning(input.locate(advice.cause() + "; the suggested command has " + change));
        } else {
          notices.warning(advice.warning());
        }
      }
      if (remedies.equals(before)) {
        break;
      }
    }
    return Selection.parse(remedies);
  }

  /** To leave out most of a detector is a decision for its owner. */
  private boolean keepsMostChannels(ArtefactAdvice advice) {
    return 2 * advice.artefact().channels().size() <= reading.channels().size();
  }

  private static Optional<Option<?>> inputOption(ArtefactAdvice.Change change) {
    return InputOptions.all().stream()
        .filter(option -> option.name().equals(change.option()))
        .findAny();
  }

  private List<ArtefactAdvice> survey(Selection options) throws IOException {
    if (reading.channels().size() < 2) {
      return List.of();
    }
    ArtefactCheck watch =
        ArtefactCheck.forScoring(List.of(input), List.of(Settings.defaults()), false);
    // Naming the channels spares a pass over a tree to find them. Hits need that pass all the same.
    Selection named = options.orElse(Selection.of(InputOptions.CHANNELS, reading.channels()));
    EntryReader.Purpose purpose =
        options.has(InputOptions.CHANNEL_ID)
            ? EntryReader.Purpose.PREVIEW
            : EntryReader.Purpose.ANALYSIS;
    try (EntryReader reader = EntryReader.open(input, named, purpose, Notices.IGNORED)) {
      read(reader, watch);
    } catch (DataException e) {
      // The job reports damage when it comes to it, and the events before it still count.
    }
    return watch.advice();
  }

  /** The parts reach from the first event to the last, or adjoin if those are not counted. */
  private static void read(EntryReader reader, ArtefactCheck watch) throws IOException {
    boolean counted = reader.isCounted();
    long span = counted ? Math.max(0, reader.count() - EVENTS_IN_A_PART) : 0;
    long position = reader.range().from();
    Entry entry = new Entry();
    for (int part = 0; part < PARTS; part++) {
      position = Math.max(position, reader.range().from() + span * part / (PARTS - 1));
      reader.skipTo(position);
      long samples = 0;
      for (int event = 0; event < EVENTS_IN_A_PART && samples < SAMPLES_IN_A_PART; event++) {
        if (!reader.next(entry)) {
          return;
        }
        position++;
        samples += (long) entry.waveforms().channelCount() * entry.waveforms().length();
        watch.offer(entry, 0, reader.selection());
      }
    }
  }
}
