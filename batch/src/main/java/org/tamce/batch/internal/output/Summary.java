package org.tamce.batch.internal.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tamce.analysis.Method;
import org.tamce.analysis.Status;
import org.tamce.histograms.internal.model.Moments;
import org.tamce.histograms.internal.result.Provenance;
import org.tamce.histograms.internal.result.Tally;
import org.tamce.io.internal.options.OptionValues;
import org.tamce.io.internal.text.Text;

/** The few lines that say how a job went, each as a heading and a text. */
public final class Summary {
  private static final int MOST_LISTED = 8;

  private Summary() {}

  static List<List<String>> of(Tally tally, Provenance provenance) {
    List<List<String>> lines = new ArrayList<>();
    long read = provenance.parts().stream().map(Provenance.Part::file).distinct().count();
    int given = provenance.inputs().size();
    lines.add(
        List.of(
            "Read",
            Text.count(tally.rows(), "event")
                + " from "
                + (read < given ? read + " of " : "")
                + Text.count(given, "input")));
    long scored = tally.count(Status.SCORED.code());
    lines.add(List.of("Scored", Long.toString(scored)));
    String reasons =
        Arrays.stream(Status.values())
            .filter(status -> status != Status.SCORED && tally.count(status.code()) > 0)
            .map(
                status ->
                    tally.count(status.code())
                        + " "
                        + status.description()
                        + " (status "
                        + status.code()
                        + ")")
            .collect(Collectors.joining(", "));
    lines.add(
        List.of("Not scored", (tally.rows() - scored) + (reasons.isEmpty() ? "" : ": " + reasons)));
    tally.means().forEach((column, moments) -> lines.add(List.of("Mean " + column, mean(moments))));
    String methods = provenance.settings().getOrDefault("method", Method.TAMCE.toString());
    if (!methods.equals(Method.TAMCE.toString())) {
      for (Method method : Method.values()) {
        methods =
            methods.replace(method.toString(), method + (method.isCausal() ? "" : " (not causal)"));
      }
      lines.add(List.of("Method", methods.replace(",", ", ")));
    }
    lines.add(delays(provenance.delays()));
    return lines;
  }

  private static String mean(Moments moments) {
    if (moments.entries() < 2) {
      return moments.entries() == 0 ? "none" : Text.format("%.4f", moments.meanY());
    }
    return Text.format("%.4f +/- %.4f", moments.meanY(), moments.errorOfMeanY());
  }

  /** Returns the line that gives the delays. */
  public static List<String> delays(Map<Integer, Double> delays) {
    String values =
        listed(delays.values().stream().map(delay -> Text.format("%.2f", delay)).toList());
    return List.of(
        "Delays",
        delays.isEmpty()
            ? "zero, as no --delays were given"
            : values + " for channels " + OptionValues.channelText(List.copyOf(delays.keySet())));
  }

  /** Returns the line that lists the files that were written. */
  public static List<String> written(List<Path> paths) {
    return List.of("Wrote", listed(paths.stream().map(Path::toString).toList()));
  }

  static String listed(List<String> items) {
    return items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
  }
}
