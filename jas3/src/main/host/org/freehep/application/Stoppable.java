package org.freehep.application;

import javax.swing.BoundedRangeModel;

/** Work that a meter shows. */
public interface Stoppable {
  BoundedRangeModel getModel();

  void stop();
}
