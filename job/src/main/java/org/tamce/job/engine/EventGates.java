package org.tamce.job.engine;

import java.util.List;
import org.tamce.analysis.Event;
import org.tamce.analysis.Settings;
import org.tamce.io.input.Entry;
import org.tamce.io.input.Field;
import org.tamce.io.options.Selection;
import org.tamce.job.Gate;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;

/** The windows that may be each event's peak. */
final class EventGates {
  /** The scalars that give an event's own signal window. */
  static final List<String> SIGNAL_SCALARS = List.of(Field.SIGNAL_START, Field.SIGNAL_STOP);

  private final boolean vary;
  private final Gate.Windows fixed;
  private final int window;
  private final long firstSample;
  private final int signalStart;
  private final int signalStop;

  EventGates(JobConfig config, List<Field> fields) {
    Settings settings = config.settings().get(0);
    vary = config.get(JobOptions.GATE).equals(Gate.SIGNAL);
    fixed = new Gate.Windows(settings.gateFrom(), settings.gateTo());
    window = settings.window();
    firstSample = Selection.of(config.options()).samples().from();
    List<String> names = fields.stream().map(Field::name).toList();
    signalStart = names.indexOf(SIGNAL_SCALARS.get(0));
    signalStop = names.indexOf(SIGNAL_SCALARS.get(1));
  }

  /** Returns whether each event has a gate of its own. */
  boolean vary() {
    return vary;
  }

  /** With a signal gate, any window that touches the signal; any at all if the file gives none. */
  Gate.Windows of(Entry entry) {
    long start = vary ? Math.min(entry.field(signalStart), Event.MAX_LENGTH) : -1;
    long stop = vary ? Math.min(entry.field(signalStop), Event.MAX_LENGTH) : -1;
    if (start < 0 || stop < start) {
      return fixed;
    }
    // The file counts from the start of the record, and the windows from that of --samples.
    return stop < firstSample
        ? new Gate.Windows(Event.MAX_LENGTH, Integer.MAX_VALUE)
        : new Gate.Windows(
            (int) Math.max(0, start - firstSample - window + 1), (int) (stop - firstSample) + 1);
  }
}
