package org.tamce.analysis.artefact;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tamce.analysis.artefact.Artefact.ArtefactKind;
import org.tamce.analysis.artefact.Artefact.EventPlace;

/**
 * Holds a pedestal that was given as a number against the samples. What is left of the real one is
 * harmless until the state sinks toward zero, as it does in a gap: then it is a step in every
 * channel.
 */
public final class PedestalCheck {
  /** In standard deviations of the noise. Little weight lies on a state that sinks. */
  private static final double HARMFUL_IN_GAPS = 4;

  private static final double HARMFUL_EVERYWHERE = 1;
  private static final int FIRST_SAMPLES = 32;

  private final double pedestal;
  private final int shortestGap;
  private int rowsOff;
  private long events;
  private long eventsOff;
  private @Nullable EventPlace first;

  private PedestalCheck(double pedestal, int shortestGap) {
    this.pedestal = pedestal;
    this.shortestGap = shortestGap;
  }

  /** Returns no check, for a pedestal that is measured in each event. */
  public static PedestalCheck none() {
    return always(Double.NaN);
  }

  /** Returns the check for TAMCE's state, which sinks once its support is under eps_x. */
  public static PedestalCheck inGaps(double pedestal, double rho, double epsX) {
    double gap = Math.ceil(Math.log(epsX / (1 - rho)) / Math.log(rho));
    return new PedestalCheck(pedestal, Math.max(1, (int) gap));
  }

  /** Returns the check for a use that a wrong pedestal harms in complete records too. */
  public static PedestalCheck always(double pedestal) {
    return new PedestalCheck(pedestal, 0);
  }

  /** Takes a row that is not flat. A long pulse moves the median, but not the start as well. */
  void addRow(ObservedRow row) {
    if (Double.isNaN(pedestal)
        || row.longestGap < shortestGap
        || row.count < ConstantStretch.LONG) {
      return;
    }
    Spread all = row.spread(0, row.count);
    double offset = all.median() - pedestal;
    double atStart = row.spread(0, Math.min(row.count, FIRST_SAMPLES)).median() - pedestal;
    double limit = all.noise() * (shortestGap > 0 ? HARMFUL_IN_GAPS : HARMFUL_EVERYWHERE);
    rowsOff += Math.abs(offset) > limit && Math.signum(offset) * atStart > limit ? 1 : 0;
  }

  void endEvent(EventPlace place) {
    events++;
    if (rowsOff >= 2) {
      eventsOff++;
      first = first == null ? place : first;
    }
    rowsOff = 0;
  }

  /** Slow noise passes the lower of the two limits now and then, but not in a quarter of events. */
  Optional<Artefact> artefact() {
    return Optional.ofNullable(first)
        .filter(place -> shortestGap > 0 || 4 * eventsOff >= events)
        .map(
            place ->
                new Artefact(
                    ArtefactKind.PEDESTAL,
                    place,
                    pedestal,
                    List.of(),
                    List.of(new Remedy.MeasurePedestal())));
  }
}
