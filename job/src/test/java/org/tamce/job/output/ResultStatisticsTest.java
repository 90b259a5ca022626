package org.tamce.job.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Binning;
import org.tamce.histograms.result.Columns;

class ResultStatisticsTest {
  @Test
  void longRunKeepsItsExtremesAndCuts() {
    List<TupleColumn> columns =
        Stream.concat(Columns.ALWAYS.stream(), Columns.WITH_TRUTH.stream()).toList();
    ResultStatistics statistics = new ResultStatistics(columns, Binning.parse("", ""));
    Row row = new Row(columns);
    for (int entry = 0; entry < 10_000; entry++) {
      row.setBits(1, entry);
      row.setReal(4, entry == 77 ? 0.9 : 0.5);
      row.setReal(5, entry % 2 == 0 ? 0.75 : 0.25);
      row.setReal(12, entry % 2 == 0 ? 0.125 : -0.875);
      statistics.add(row);
    }
    assertThat(statistics.highest()).extracting(kept -> kept.bits(1)).containsExactly(77L, 0L, 1L);
    assertThat(statistics.weakest()).extracting(kept -> kept.bits(1)).containsExactly(1L, 3L, 5L);
    assertThat(statistics.cuts())
        .containsExactly(
            new ResultStatistics.Cut(0.75, 0.5, 0.125), new ResultStatistics.Cut(0.25, 1, 0.625));
  }

  @Test
  void keptScalarIsNotTakenForOurPValue() {
    for (TupleColumn column :
        List.of(Columns.OWN_P_VALUE, new TupleColumn(Columns.P_VALUE, TupleColumn.Type.DOUBLE))) {
      List<TupleColumn> columns =
          Stream.concat(Columns.ALWAYS.stream(), Stream.of(column)).toList();
      ResultStatistics statistics =
          new ResultStatistics(columns, Binning.parse("p_value=10:0:1", ""));
      statistics.add(new Row(columns));
      assertThat(statistics.totals().significant()).isEqualTo(column.optional() ? 1 : 0);
      assertThat(statistics.unusedAxes()).hasSize(column.optional() ? 0 : 1);
    }
  }
}
