package org.tamce.io.internal.hdf5;

import static org.tamce.io.InputOptions.SAMPLE_RATE;
import static org.tamce.io.InputOptions.TIME;
import static org.tamce.io.InputOptions.TIME_UNIT;
import static org.tamce.io.InputOptions.WAVEFORMS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Table;
import org.tamce.io.SampleRate;
import org.tamce.io.TagUnit;
import org.tamce.io.internal.event.SampleRates;
import org.tamce.io.internal.table.ObjectWaveforms;
import org.tamce.io.options.Hertz;
import org.tamce.io.options.Selection;

/** Takes the sample rate and the unit of time tags from the attributes of a file. */
final class StatedTimes {
  private static final List<String> RATE_NAMES = List.of("sample_rate", "sampling_rate");

  /** Below this, a rate with no unit may as well be in MHz or GHz. */
  private static final double SURELY_HERTZ = 1e5;

  private StatedTimes() {}

  /** Returns the options with those that the attributes give. */
  static Selection addTo(Selection options, GroupTables tables, Table table, Notices notices)
      throws IOException {
    ColumnNames names = new ColumnNames(table);
    Selection all = options;
    Optional<String> time = options.text(TIME).filter(names::has);
    if (time.isPresent() && !options.has(TIME_UNIT)) {
      Optional<TagUnit> unit =
          Lh5.unit(tables.lineage(options, names.find(time.get()).path()).get(0));
      all = unit.isPresent() ? all.with(TIME_UNIT, unit.get()) : all;
    }
    List<Column> waveforms = ObjectWaveforms.find(names, options.names(WAVEFORMS));
    Map<Integer, Double> rates = new HashMap<>();
    for (int i = 0; i < waveforms.size(); i++) {
      Optional<Double> rate = rate(tables.lineage(options, waveforms.get(i).path()));
      if (rate.isPresent()) {
        rates.put(i, rate.get());
      }
    }
    List<Integer> stated = new ArrayList<>(rates.keySet());
    for (Map.Entry<Integer, Double> rate : rates.entrySet()) {
      double first = rates.getOrDefault(stated.get(0), Double.NaN);
      if (!SampleRates.agree(first, rate.getValue())) {
        throw new MismatchException(
            "its datasets have unequal sample rates ("
                + Hertz.text(first)
                + " for "
                + waveforms.get(stated.get(0)).path()
                + "; "
                + Hertz.text(rate.getValue())
                + " for "
                + waveforms.get(rate.getKey()).path()
                + "); name those of one rate with --waveforms");
      }
    }
    Optional<Double> rate =
        new SampleRates(rates, false).rate(stated, options.sampleRate(), notices);
    return rate.isPresent() && !options.has(SAMPLE_RATE)
        ? all.with(SAMPLE_RATE, SampleRate.ofHertz(rate.get()))
        : all;
  }

  private static Optional<Double> rate(List<Hdf5Object> lineage) throws IOException {
    for (Hdf5Object item : lineage) {
      for (String name : RATE_NAMES) {
        double bare = item.number(name);
        double rate = bare >= SURELY_HERTZ ? bare : item.number(name + "_hz");
        if (rate > 0 && Double.isFinite(rate)) {
          return Optional.of(rate);
        }
      }
    }
    return Optional.empty();
  }
}
