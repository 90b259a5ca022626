package org.tamce.job.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tamce.analysis.Baseline;
import org.tamce.analysis.Method;
import org.tamce.analysis.Settings;
import org.tamce.analysis.artefact.Artefact;
import org.tamce.analysis.artefact.ArtefactSurvey;
import org.tamce.analysis.artefact.PedestalCheck;
import org.tamce.analysis.artefact.Remedy;
import org.tamce.common.Notices;
import org.tamce.common.OptionValues;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Entry;
import org.tamce.io.input.Input;
import org.tamce.io.input.LengthSearch;
import org.tamce.io.options.Selection;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;
import org.tamce.job.engine.ArtefactAdvice.Change;
import org.tamce.option.Range;

/** Watches the events of some inputs for artefacts, and finds the options that mend them. */
public final class ArtefactCheck {
  private final List<Input> inputs;
  private final ArtefactSurvey survey;

  /** The options of each input, with those that were found for it. */
  private final Map<Integer, Selection> selections = new HashMap<>();

  /** A search opens its input again, so it is not repeated at each checkpoint. */
  private final Map<Integer, Optional<String>> lengthBranches = new HashMap<>();

  private ArtefactCheck(List<Input> inputs, int window, PedestalCheck pedestal) {
    this.inputs = inputs;
    survey = new ArtefactSurvey(window, pedestal);
  }

  /**
   * Starts the check for a job that scores events.
   *
   * @param methods the settings of each method
   * @param addsGaps whether samples are dropped or interpolated after they are read
   */
  public static ArtefactCheck forScoring(
      List<Input> inputs, List<Settings> methods, boolean addsGaps) {
    Settings first = methods.get(0);
    double pedestal = givenPedestal(first.baseline());
    boolean onlyInGaps = !addsGaps && methods.stream().allMatch(s -> s.method() == Method.TAMCE);
    return new ArtefactCheck(
        inputs,
        first.window(),
        onlyInGaps
            ? PedestalCheck.inGaps(pedestal, first.rho(), first.epsX())
            : PedestalCheck.always(pedestal));
  }

  /** Starts the check for a job, whose fractional delays interpolate toward zero at the ends. */
  static ArtefactCheck forJob(List<Input> inputs, JobConfig config, Map<Integer, Double> delays) {
    boolean fractional =
        config.options().has(InputOptions.EVENT_DELAYS)
            || !DelayRule.isFixed(config)
            || delays.values().stream().anyMatch(delay -> delay % 1 != 0);
    return forScoring(
        inputs, config.settings(), fractional || config.options().has(JobOptions.INJECT));
  }

  /** Starts the check for a calibration, whose sums take no mean out. */
  public static ArtefactCheck forCalibration(List<Input> inputs, Baseline baseline) {
    return new ArtefactCheck(
        inputs, Settings.defaults().window(), PedestalCheck.always(givenPedestal(baseline)));
  }

  /** Returns NaN for a rule that measures the pedestal. */
  private static double givenPedestal(Baseline baseline) {
    return baseline.fixedPedestal().orElse(Double.NaN);
  }

  /** Takes the next event, as it was read from an input with some options. */
  public void offer(Entry entry, int input, Selection selection) {
    selections.putIfAbsent(input, selection);
    survey.offer(entry.waveforms(), input, entry.number());
  }

  /** Warns of each artefact that has been found so far. */
  public void warn(Notices notices) throws IOException {
    advice().forEach(advice -> notices.warning(advice.warning()));
  }

  /** Returns those artefacts, each with the best of its remedies that the input allows. */
  public List<ArtefactAdvice> advice() throws IOException {
    List<ArtefactAdvice> advice = new ArrayList<>();
    for (Artefact artefact : survey.artefacts()) {
      int input = artefact.first().input();
      Optional<Change> change = Optional.empty();
      for (Remedy remedy : artefact.remedies()) {
        change = change.isPresent() ? change : change(remedy, input);
      }
      advice.add(new ArtefactAdvice(artefact, inputs.get(input).label(), change));
    }
    return advice;
  }

  private Optional<Change> change(Remedy remedy, int input) throws IOException {
    Selection selection = selections.getOrDefault(input, Selection.NONE);
    if (remedy instanceof Remedy.CutToLength cut) {
      if (!lengthBranches.containsKey(input)) {
        lengthBranches.put(
            input, new LengthSearch(inputs.get(input), selection, cut.ends()).find());
      }
      return lengthBranches
          .getOrDefault(input, Optional.empty())
          .map(name -> new Change(InputOptions.LENGTH.name(), name));
    }
    if (remedy instanceof Remedy.KeepSamples keep) {
      return Optional.of(
          new Change(InputOptions.SAMPLES.name(), within(selection.samples(), keep)));
    }
    if (remedy instanceof Remedy.MarkMissing mark) {
      // The option takes one value, and the user's own must stay.
      return Optional.of(
              new Change(InputOptions.MISSING_VALUE.name(), ArtefactAdvice.exactly(mark.value())))
          .filter(change -> Double.isNaN(selection.missingValue()));
    }
    if (remedy instanceof Remedy.KeepChannels keep) {
      return Optional.of(
          new Change(InputOptions.CHANNELS.name(), OptionValues.channelText(keep.channels())));
    }
    return Optional.of(
        new Change(JobOptions.BASELINE.name(), Settings.defaults().baseline().toString()));
  }

  /** The survey counts from the first sample that was read, and the option from the record's. */
  private static String within(Range read, Remedy.KeepSamples keep) {
    long to = keep.to() == Remedy.KeepSamples.END ? read.to() : read.from() + keep.to();
    return new Range(read.from() + keep.from(), to).toString();
  }
}
