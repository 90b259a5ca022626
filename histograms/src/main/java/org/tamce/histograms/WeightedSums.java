package org.tamce.histograms;

/**
 * The sums of w x, w x^2, w y, w y^2 and w x y, which are what ROOT stores. With negative weights
 * they say more than means and spreads do, since the weights may cancel.
 */
public record WeightedSums(double x, double xx, double y, double yy, double xy) {}
