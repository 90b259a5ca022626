package org.tamce.analysis.internal.kernel;

/**
 * What is known of a channel before it is scored. The equations see {@code (sample - pedestal) *
 * gain}.
 *
 * @param observed the number of observed samples
 * @param flat whether they are all the same, or there are none
 */
public record Level(double pedestal, double gain, int observed, boolean flat) {}
