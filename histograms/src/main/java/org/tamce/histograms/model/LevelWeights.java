package org.tamce.histograms.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The weights of events at each of many rising levels of a score. Only the ranges that hold events
 * take memory.
 */
public final class LevelWeights implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int PAGE_LEVELS = 64;

  private final int levels;

  /** Each page holds the sum of the weights and that of their squares, level after level. */
  private final double[] @Nullable [] pages;

  private double weight;
  private double squaredWeight;

  /** Starts with no events. */
  public LevelWeights(int levels) {
    this.levels = levels;
    pages = new double[levels / PAGE_LEVELS + 1][];
  }

  /** Adds an event. */
  public void add(int level, double w) {
    add(level, w, w * w);
  }

  /** Adds the events of another with as many levels. */
  public void add(LevelWeights other) {
    for (int level = 0; level < levels; level++) {
      if (other.squaredWeight(level) != 0) {
        add(level, other.weight(level), other.squaredWeight(level));
      }
    }
  }

  private void add(int level, double w, double squared) {
    double[] page = pages[level / PAGE_LEVELS];
    if (page == null) {
      page = new double[2 * PAGE_LEVELS];
      pages[level / PAGE_LEVELS] = page;
    }
    page[2 * (level % PAGE_LEVELS)] += w;
    page[2 * (level % PAGE_LEVELS) + 1] += squared;
    weight += w;
    squaredWeight += squared;
  }

  /** Returns the number of levels. */
  public int levels() {
    return levels;
  }

  /** Returns the sum of all weights. */
  public double weight() {
    return weight;
  }

  /** Returns the sum of the weights at a level. */
  public double weight(int level) {
    return sum(level, 0);
  }

  /** Returns the sum of the squares of all weights. */
  public double squaredWeight() {
    return squaredWeight;
  }

  /** Returns the sum of the squares of the weights at a level. */
  public double squaredWeight(int level) {
    return sum(level, 1);
  }

  private double sum(int level, int which) {
    double[] page = pages[level / PAGE_LEVELS];
    return page == null ? 0 : page[2 * (level % PAGE_LEVELS) + which];
  }
}
