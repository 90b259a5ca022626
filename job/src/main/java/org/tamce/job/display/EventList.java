package org.tamce.job.display;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.tamce.analysis.Status;
import org.tamce.common.UsageException;
import org.tamce.common.expression.CutTerms;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.Merge;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.RowVariables;
import org.tamce.io.input.Input;
import org.tamce.job.JobConfig;
import org.tamce.job.engine.JobDelays;
import org.tamce.job.engine.JobLog;
import org.tamce.job.engine.ScoringPass;
import org.tamce.job.engine.SelfCalibration;

/** The rows of a job that pass a cut on their columns, kept in memory in their order. */
public final class EventList {
  /** 128 MB. */
  private static final int MOST_CELLS = 1 << 24;

  private final KeptRows kept;
  private final ResultMetadata metadata;

  /**
   * Which rows to keep.
   *
   * @param cut its terms, on the result's columns
   * @param most how many of the first rows that pass are kept
   * @param withRemoved whether those count that the job's own cut has removed
   */
  public record RowChoice(List<String> cut, int most, boolean withRemoved) {
    /** Every row. */
    public static final RowChoice ALL = new RowChoice(List.of(), Integer.MAX_VALUE, true);

    /** Chooses events to be shown. One that the job's cut has removed has nothing to show. */
    public static RowChoice toShow(List<String> cut, int most) {
      return new RowChoice(cut, most, false);
    }
  }

  private static final class KeptRows implements RowSink {
    private final List<TupleColumn> columns;
    private final List<long[]> rows = new ArrayList<>();
    private final ToIntFunction<Row> firstFailed;
    private final IntegerColumn status;
    private final boolean withRemoved;
    private final int most;
    private long passed;

    KeptRows(List<TupleColumn> columns, RowChoice choice) {
      this.columns = columns;
      firstFailed = UsageException.checking(() -> RowVariables.cut(columns, choice.cut()));
      status = IntegerColumn.named(columns, Columns.STATUS);
      withRemoved = choice.withRemoved();
      most = Math.min(choice.most(), MOST_CELLS / columns.size());
    }

    @Override
    public void add(Row row) {
      if ((withRemoved || status.get(row) != Status.CUT.code())
          && firstFailed.applyAsInt(row) == CutTerms.PASSED
          && passed++ < most) {
        long[] bits = new long[columns.size()];
        Arrays.setAll(bits, row::bits);
        rows.add(bits);
      }
    }
  }

  private EventList(KeptRows kept, ResultMetadata metadata) {
    this.kept = kept;
    this.metadata = metadata;
  }

  /** Reads the rows of a stored result. */
  public static EventList read(Path path, RowChoice choice) throws IOException {
    Merge result = new Merge(List.of(path));
    KeptRows kept = new KeptRows(result.columns(), choice);
    result.sendTo(kept);
    return new EventList(kept, result.provenance());
  }

  /** Scores some inputs as a job does. */
  public static EventList score(
      List<Input> inputs, JobConfig config, int threads, RowChoice choice, JobLog log)
      throws IOException {
    JobDelays delays = JobDelays.of(config);
    JobConfig resolved = SelfCalibration.resolve(config, inputs, threads, log);
    try (ScoringPass pass = ScoringPass.open(inputs, resolved, delays, log)) {
      KeptRows kept = new KeptRows(pass.columns(), choice);
      return new EventList(kept, pass.run(threads, kept, Optional.empty()));
    }
  }

  /** Returns how the rows came about. */
  public ResultMetadata metadata() {
    return metadata;
  }

  /** Returns the columns. */
  public List<TupleColumn> columns() {
    return kept.columns;
  }

  /** Returns the number of rows that are kept. */
  public int size() {
    return kept.rows.size();
  }

  /** Returns the number of rows that were chosen, of which only the first may have been kept. */
  public long passed() {
    return kept.passed;
  }

  /** Returns one of the rows. */
  public Row row(int index) {
    long[] bits = kept.rows.get(index);
    Row row = new Row(kept.columns);
    for (int column = 0; column < bits.length; column++) {
      row.setBits(column, bits[column]);
    }
    return row;
  }

  /** Returns the index of an input's entry, if it is kept. */
  public OptionalInt indexOf(long file, long entry) {
    int files = TupleColumn.indexOf(kept.columns, Columns.FILE);
    int entries = TupleColumn.indexOf(kept.columns, Columns.ENTRY);
    return IntStream.range(0, size())
        .filter(i -> kept.rows.get(i)[entries] == entry && kept.rows.get(i)[files] == file)
        .findFirst();
  }
}
