package org.tamce.batch.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tamce.histograms.internal.model.TupleColumn;
import org.tamce.histograms.internal.result.Columns;
import org.tamce.histograms.internal.result.Provenance;
import org.tamce.io.InputException;
import org.tamce.io.internal.EntryReader;
import org.tamce.io.internal.data.MismatchException;
import org.tamce.io.internal.data.Notices;
import org.tamce.io.internal.data.NumberType;
import org.tamce.io.internal.event.Field;
import org.tamce.io.internal.options.OptionValues;

/** Takes a job's layout from its first input, and holds each later one to it. */
final class Admission implements Feed.Check {
  private final List<TupleColumn> own;
  private final DelayChoice choice;
  private final Notices notices;
  private Map<Integer, Double> delays = Map.of();
  private List<TupleColumn> kept = List.of();
  private boolean started;

  Admission(DelayChoice choice, List<TupleColumn> own, Notices notices) {
    this.own = own;
    this.choice = choice;
    this.notices = notices;
  }

  @Override
  public void accept(EntryReader reader, Provenance.Source source) throws InputException {
    List<Integer> channels = reader.channels();
    settle(channels);
    if (!started) {
      kept = keptColumns(reader.fields());
    }
    List<Integer> lacking =
        channels.stream().filter(c -> !delays.isEmpty() && !delays.containsKey(c)).toList();
    if (!lacking.isEmpty()) {
      throw new MismatchException(
          "there is no delay for its channel "
              + OptionValues.channelText(lacking)
              + "; the delays are for "
              + OptionValues.channelText(List.copyOf(delays.keySet()))
              + ", so pick those with --channels, or calibrate all");
    }
    if (!keptColumns(reader.fields()).equals(kept)) {
      throw new MismatchException(
          "its kept scalars have other names or types than those of the first input");
    }
    if (channels.size() == 1) {
      notices.warning(
          source.name()
              + ": it has one channel, and coherence needs two; tamce inspect shows how to read"
              + " it");
    }
    choice.warnOfDoubts(channels, notices);
    choice.warnOfOverlap(reader, source, notices);
    started = true;
  }

  /** Gives a list of delays to the first channels that are met. */
  void settle(List<Integer> channels) throws MismatchException {
    if (delays.isEmpty()) {
      delays = choice.resolve(channels);
    }
  }

  private List<TupleColumn> keptColumns(List<Field> fields) {
    List<TupleColumn> columns = new ArrayList<>();
    for (Field field : fields) {
      String name = Columns.kept(field.name());
      while (TupleColumn.indexOf(columns, name) >= 0 || TupleColumn.indexOf(own, name) >= 0) {
        name += "_";
      }
      TupleColumn.Type integer =
          field.type() == NumberType.UINT64
              ? TupleColumn.Type.UNSIGNED_LONG
              : TupleColumn.Type.LONG;
      columns.add(
          new TupleColumn(name, field.type().isFloating() ? TupleColumn.Type.DOUBLE : integer));
    }
    return columns;
  }

  Map<Integer, Double> delays() {
    return delays;
  }

  List<TupleColumn> columns() {
    return Stream.concat(own.stream(), kept.stream()).toList();
  }
}
