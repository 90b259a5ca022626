package org.freehep.application;

import javax.swing.JPanel;

/** A bar and a stop button in the status line. */
public abstract class ProgressMeter extends JPanel {
  private static final long serialVersionUID = 1;

  public abstract void setIndeterminate(boolean indeterminate);

  public abstract void setStoppable(Stoppable work);
}
