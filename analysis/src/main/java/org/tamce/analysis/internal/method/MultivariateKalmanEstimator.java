package org.tamce.analysis.internal.method;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tamce.analysis.Event;
import org.tamce.analysis.Settings;
import org.tamce.analysis.internal.event.Alignment;
import org.tamce.analysis.internal.event.EventLevels;
import org.tamce.analysis.internal.kernel.AlignedStates;
import org.tamce.analysis.internal.method.ChannelScaler.SampleUnit;

/** One Kalman filter for all channels. */
public final class MultivariateKalmanEstimator extends StateEstimator {
  private final boolean autoSupport;
  private final ChannelScaler scaler;
  private final MultivariateFilter filter;
  private double[][] allSamples = {};
  private double[][] allWeights = {};

  /** Makes the estimator. */
  public MultivariateKalmanEstimator(Settings settings) {
    super(settings);
    autoSupport = settings.hasAutoSupport();
    scaler = new ChannelScaler(settings, SampleUnit.STANDARD_DEVIATION);
    filter = new MultivariateFilter(settings.multivariateKalman());
  }

  @Override
  public boolean extendsGapEdges() {
    return false;
  }

  /** A dead or flat channel is left out, as the filter would give it the others' signal. */
  @Override
  void addChannels(EventLevels levels, Alignment alignment, AlignedStates into) {
    Event event = levels.event();
    int length = event.length();
    if (allSamples.length < event.channelCount() || allSamples[0].length < length) {
      allSamples = new double[event.channelCount()][length];
      allWeights = new double[event.channelCount()][length];
    }
    int[] rows =
        IntStream.range(0, event.channelCount()).filter(row -> !levels.level(row).flat()).toArray();
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(scaler.scale(levels, rows[i]), 0, allSamples[i], 0, length);
    }
    int[] shifts = Arrays.stream(rows).map(alignment::roundedDelay).toArray();
    if (autoSupport) {
      filter.filter(allSamples, allWeights, shifts, length);
    } else {
      filter.filterFromZero(allSamples, allWeights, shifts, length);
    }
    for (int i = 0; i < rows.length; i++) {
      into.add(allSamples[i], allWeights[i], alignment.delay(rows[i]));
    }
    while (into.rows() < event.channelCount()) {
      into.addDead();
    }
  }
}
