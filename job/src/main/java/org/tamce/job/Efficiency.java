package org.tamce.job;

/**
 * The fraction of some events that pass a cut, with its 68.3% interval.
 *
 * <p>The interval is Clopper and Pearson's; with weights, for the effective number of events. With
 * negative weights, the fraction can lie outside 0 to 1.
 */
public record Efficiency(double value, double low, double high) {}
