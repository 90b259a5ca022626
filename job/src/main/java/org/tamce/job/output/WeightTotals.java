package org.tamce.job.output;

import java.util.List;
import org.tamce.analysis.Status;
import org.tamce.common.Notices;
import org.tamce.common.Text;
import org.tamce.histograms.Moments;
import org.tamce.histograms.model.Accumulator;
import org.tamce.histograms.model.IntegerColumn;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.RowSink;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.histograms.result.RowWeight;

/** What the summary says of the weights of the events that were read and pass the cut. */
final class WeightTotals implements RowSink {
  /** It has no count, so that it is as true of a whole job as of one of its shards. */
  private static final String WARNING =
      "--weight is NaN, infinite or missing in some events; they keep their rows, but are in no"
          + " histogram or mean, and the summary counts them";

  private final RowWeight weight;
  private final IntegerColumn status;
  private final Accumulator weights = new Accumulator();
  private long negative;
  private long unusable;

  WeightTotals(List<TupleColumn> columns) {
    weight = new RowWeight(columns);
    status = IntegerColumn.named(columns, Columns.STATUS);
  }

  @Override
  public void add(Row row) {
    if (weight.isGiven()
        && status.get(row) != Status.DAMAGED.code()
        && status.get(row) != Status.CUT.code()) {
      double value = weight.of(row);
      weights.add(0, 0, value);
      if (!Double.isFinite(value)) {
        unusable++;
      } else if (value < 0) {
        negative++;
      }
    }
  }

  /** Warns if some events have no weight, and returns the provenance with that warning. */
  ResultMetadata warn(ResultMetadata provenance, Notices notices) {
    if (unusable == 0) {
      return provenance;
    }
    notices.warning(WARNING);
    return provenance.withWarning(WARNING);
  }

  /** Returns the line of the summary, if there are weights. */
  List<List<String>> lines() {
    if (!weight.isGiven()) {
      return List.of();
    }
    Moments all = weights.moments();
    String text =
        Text.format(
            "sum %s, %d negative, %.1f effective events",
            sum(all), negative, all.weight() == 0 ? 0 : Math.pow(all.weight() / all.error(), 2));
    String without = "; " + Text.count(unusable, "event") + " left out for lack of a finite weight";
    return List.of(List.of("Weights", text + (unusable > 0 ? without : "")));
  }

  static String sum(Moments moments) {
    return Text.format("%.5g +/- %.3g", moments.weight(), moments.error());
  }
}
