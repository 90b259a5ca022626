package org.tamce.analysis.internal.method;

import java.util.List;
import org.tamce.analysis.Method;
import org.tamce.analysis.internal.event.Alignment;
import org.tamce.analysis.internal.event.EventLevels;
import org.tamce.analysis.internal.kernel.Block;

/**
 * What a {@link Method} does. An estimator keeps working memory, and is for one thread.
 *
 * <p>Q is TAMCE's for all methods, since it describes the mask and not the method.
 */
public interface Estimator {
  /** Computes G and Q in a block, whose first lanes have been loaded with the events. */
  void evaluate(List<EventLevels> events, Alignment alignment, Block block);

  /**
   * Returns whether the block goes from samples to G by itself. Only then may it use single
   * precision, hold events of different lengths, and leave out channels that are dead in all.
   */
  default boolean runsInOnePass() {
    return false;
  }

  /** Returns whether the noise at a gap's edges is repeated all through it, which raises G. */
  boolean extendsGapEdges();
}
