package org.tamce.job.display;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tamce.common.Json;
import org.tamce.histograms.model.Row;
import org.tamce.histograms.result.Columns;

/** Event displays and rows as members for {@link Json} to write. */
public final class DisplayJson {
  private DisplayJson() {}

  /** Returns a span of an event, which has some index in its list. */
  public static Map<String, Object> of(EventDisplay event, int index, EventDisplay.TimeSpan span) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("index", index);
    json.put("input", event.input());
    json.put("file", event.integer(Columns.FILE));
    json.put("entry", event.integer(Columns.ENTRY));
    json.put("group", event.group());
    json.put("title", event.title());
    json.put("status", event.status().description());
    json.put("row", of(event.row()));
    json.put("peak", event.peak().<Object>map(EventDisplay.TimeSpan::from).orElse(Double.NaN));
    json.put("window", event.window());
    json.put("ns_per_sample", event.nanosecondsPerSample());
    json.put("from", span.from());
    json.put("to", span.to());
    Map<String, Object> series = Json.of("from", span.from());
    series.put(Columns.G, event.measured().g(span));
    series.put(Columns.Q, event.measured().q(span));
    series.put(Columns.G_TRUTH, event.truth().map(truth -> truth.g(span)).orElse(List.of()));
    json.put("series", series);
    json.put("traces", event.traces(span));
    return json;
  }

  /** Returns a row's values by the names of their columns. */
  public static Map<String, Object> of(Row row) {
    Map<String, Object> json = new LinkedHashMap<>();
    for (int i = 0; i < row.columns().size(); i++) {
      json.put(row.columns().get(i).name(), cell(row, i));
    }
    return json;
  }

  private static Object cell(Row row, int column) {
    return switch (row.columns().get(column).type()) {
      case DOUBLE -> Double.valueOf(row.real(column));
      case UNSIGNED_LONG -> new BigInteger(Long.toUnsignedString(row.bits(column)));
      default -> Long.valueOf(row.bits(column));
    };
  }
}
