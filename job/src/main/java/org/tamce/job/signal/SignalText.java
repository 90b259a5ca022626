package org.tamce.job.signal;

import static org.tamce.job.signal.ScoreTally.effective;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tamce.common.Text;
import org.tamce.histograms.model.LevelWeights;
import org.tamce.histograms.result.Columns;
import org.tamce.histograms.result.SignalLabel;
import org.tamce.histograms.result.SignalLabel.EventClass;
import org.tamce.job.Efficiency;
import org.tamce.job.Separation;
import org.tamce.job.WorkingPoint;

/** What the summary and the warnings say of a {@link SignalStudy}. */
public final class SignalText {
  /** With fewer effective events in a class, the error of the area is itself uncertain. */
  private static final int FEWEST_FOR_AN_ERROR = 20;

  private static final double TIES_WORTH_NOTING = 0.01;

  private static final List<String> RESULTS =
      List.of(
          Columns.G,
          Columns.Q,
          Columns.PEAK,
          Columns.STATUS,
          Columns.G_MEAN,
          Columns.Q_MEAN,
          Columns.LIVE,
          Columns.CHANNELS,
          Columns.BIAS);

  private final SignalStudy study;
  private final ScoreTally plain;

  SignalText(SignalStudy study) {
    this.study = study;
    plain = study.sums().of(Columns.G);
  }

  /** Returns the fraction of the background that a working point allows, as in "0.1%". */
  public static String target(double fraction) {
    return BigDecimal.valueOf(fraction).movePointRight(2).stripTrailingZeros().toPlainString()
        + "%";
  }

  /** Returns the cut of a working point, as {@code --cut} and ROOT take it. */
  public static String cut(String column, WorkingPoint point) {
    return column + " >= " + Text.format("%.6f", point.threshold()).replaceFirst("00?$", "");
  }

  /** Returns the area with its error. */
  public static String area(Separation found) {
    if (!(found.aucError() > 1e-12)) {
      return Text.format("%.4f", found.auc());
    }
    return Text.format(
        found.aucError() < 2e-4 ? "%.6f +/- %.6f" : "%.4f +/- %.4f", found.auc(), found.aucError());
  }

  List<List<String>> lines() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        List.of("Signal", study.expression() + ": " + size(EventClass.SIGNAL, plain.signal())));
    lines.add(List.of("Background", size(EventClass.BACKGROUND, plain.background())));
    long unlabelled = study.events(EventClass.UNLABELLED);
    if (unlabelled > 0) {
      lines.add(
          List.of(
              "No label",
              Text.count(unlabelled, "event") + " with NaN or no entry in a friend, left out"));
    }
    List<Separation> all = study.separations();
    if (all.isEmpty()) {
      lines.add(List.of("AUC G", "none, as " + whyNone()));
    }
    for (Separation found : all) {
      ScoreTally tally = study.sums().of(found.column());
      lines.add(List.of("AUC " + found.column(), area(found) + doubts(found, tally)));
      for (double target : WorkingPoint.TARGETS) {
        String heading = found.column() + " at " + target(target);
        List<WorkingPoint> point =
            found.workingPoints().stream().filter(one -> one.target() == target).toList();
        if (!point.isEmpty()) {
          lines.add(List.of(heading, describe(found.column(), point.get(0))));
        } else if (tally.canPlace(target)) {
          lines.add(List.of(heading, "none, as more of the background than that has G = 1"));
        } else if (found.column().equals(Columns.G)) {
          lines.add(List.of(heading, tooFew(target)));
        }
      }
    }
    return lines;
  }

  private String size(EventClass of, LevelWeights weights) {
    String count = Text.count(study.events(of), "event");
    return study.isWeighted() && weights.squaredWeight() > 0
        ? count + Text.format(", %.1f effective", effective(weights))
        : count;
  }

  private String whyNone() {
    boolean ofSignal = !ScoreTally.hasWeight(plain.signal());
    String name = ofSignal ? "signal" : "background";
    return study.events(ofSignal ? EventClass.SIGNAL : EventClass.BACKGROUND) == 0
        ? "no event is " + name
        : "the weights of the " + name + " sum to zero or less";
  }

  private static String doubts(Separation found, ScoreTally tally) {
    String text = "";
    if (Math.min(effective(tally.signal()), effective(tally.background())) < FEWEST_FOR_AN_ERROR) {
      text += "; too few events for a reliable error";
    } else if (found.aucError() <= 1e-12 && found.tied() == 0) {
      text += "; the classes do not overlap, which gives no error";
    }
    if (found.tied() > TIES_WORTH_NOTING) {
      text += Text.format("; %.0f%% of the pairs tie, and count as half", 100 * found.tied());
    }
    if (Stream.of(tally.signal(), tally.background())
        .anyMatch(events -> events.squaredWeight(Thresholds.UNSCORED) > 0)) {
      text +=
          Text.format(
              "; %.3g%% of the signal and %.3g%% of the background have no G, and fail every cut",
              percentUnscored(tally.signal()), percentUnscored(tally.background()));
    }
    return text;
  }

  private static double percentUnscored(LevelWeights events) {
    return 100 * events.weight(Thresholds.UNSCORED) / events.weight();
  }

  private static String describe(String column, WorkingPoint point) {
    return Text.format(
        "%s keeps %s of the signal, and %s of the background",
        cut(column, point), percent(point.signal()), percent(point.background()));
  }

  /** Gives the width of the interval two digits. */
  private static String percent(Efficiency efficiency) {
    double width = 100 * (efficiency.high() - efficiency.low());
    String number = "%." + (int) Math.max(1, Math.min(6, 1 - Math.floor(Math.log10(width)))) + "f";
    return Text.format(
        number + "%% (" + number + " to " + number + ")",
        100 * efficiency.value(),
        100 * efficiency.low(),
        100 * efficiency.high());
  }

  private String tooFew(double target) {
    return Text.format(
        "none, as it needs %.0f %sbackground events",
        ScoreTally.FEWEST_PASSING / target, study.isWeighted() ? "effective " : "");
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    String option = "--signal " + study.expression();
    if (study.separations().isEmpty()) {
      warnings.add(
          option
              + " gives no ROC curve, as "
              + whyNone()
              + "; check the expression, and that no --cut removes a class");
    }
    List<String> suffixes =
        study.columns().stream().map(name -> name.substring(Columns.G.length())).toList();
    RESULTS.stream()
        .flatMap(column -> suffixes.stream().map(suffix -> column + suffix))
        .filter(SignalLabel.columnsOf(study.expression())::contains)
        .findFirst()
        .ifPresent(
            column ->
                warnings.add(
                    Text.format(
                        "%s uses the job's own result %s, so the label is not independent of G;"
                            + " for a branch of that name, give --keep %2$s and write kept_%2$s",
                        option, column)));
    return warnings;
  }
}
