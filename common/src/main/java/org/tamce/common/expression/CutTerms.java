package org.tamce.common.expression;

import java.io.IOException;
import java.util.List;

/** The terms of a cut, which an entry must pass one after another. For one thread. */
public final class CutTerms {
  /** What {@link #firstFailed} gives for an entry that passes all terms. */
  public static final int PASSED = 0;

  private final List<Expression.Evaluator> terms;

  /** Takes the terms in their order. */
  public CutTerms(List<Expression.Evaluator> terms) {
    this.terms = List.copyOf(terms);
  }

  /** Returns the first term that an entry fails, counted from 1. Later terms are not read. */
  public int firstFailed(long entry) throws IOException {
    for (int term = 0; term < terms.size(); term++) {
      if (!terms.get(term).holds(entry)) {
        return term + 1;
      }
    }
    return PASSED;
  }
}
