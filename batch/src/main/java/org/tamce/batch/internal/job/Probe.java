package org.tamce.batch.internal.job;

import java.util.List;
import org.tamce.analysis.Result;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.io.input.Entry;

/** One addition's measurement of each event. It has its own memory, so each thread has its own. */
interface Probe {
  List<TupleColumn> columns();

  /** Sets every cell of a row of those columns, also for an event that was not scored. */
  void measure(Entry entry, Result result, Gate gate, Row into);

  /** The windows that may be an event's peak. */
  record Gate(int from, int to) {}
}
