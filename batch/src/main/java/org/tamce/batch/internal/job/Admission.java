package org.tamce.batch.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tamce.common.DataException;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.OptionValues;
import org.tamce.common.table.NumberType;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.input.EntryReader;
import org.tamce.io.internal.event.Field;

/** Takes a job's layout from its first input, and holds each later one to it. */
final class Admission implements Feed.Check {
  private final Recipe recipe;
  private final DelayChoice choice;
  private final Notices notices;
  private Map<Integer, Double> delays = Map.of();
  private List<Integer> firstChannels = List.of();
  private List<TupleColumn> kept = List.of();
  private boolean started;

  Admission(DelayChoice choice, Recipe recipe, Notices notices) {
    this.recipe = recipe;
    this.choice = choice;
    this.notices = notices;
  }

  @Override
  public void accept(EntryReader reader, ResultMetadata.Source source) throws DataException {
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
    if (recipe.additions().health()
        && !channels.isEmpty()
        && !Set.copyOf(channels).equals(Set.copyOf(firstChannels))) {
      throw new MismatchException(
          "--health needs the same channels in every input, and it has "
              + OptionValues.channelText(channels)
              + " where the first has "
              + OptionValues.channelText(firstChannels)
              + "; pick them with --channels");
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

  /** Gives a list of delays, and the columns of health, to the first channels that are met. */
  void settle(List<Integer> channels) throws MismatchException {
    recipe.additions().admit(channels);
    if (delays.isEmpty()) {
      delays = choice.resolve(channels);
    }
    if (firstChannels.isEmpty()) {
      firstChannels = channels;
    }
  }

  private List<TupleColumn> keptColumns(List<Field> fields) {
    List<TupleColumn> own = recipe.columns(firstChannels);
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

  List<Integer> channels() {
    return firstChannels;
  }

  Map<Integer, Double> delays() {
    return delays;
  }

  List<TupleColumn> columns() {
    return Stream.concat(recipe.columns(firstChannels).stream(), kept.stream()).toList();
  }
}
