package org.freehep.application.studio;

import java.util.Properties;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import org.freehep.util.FreeHEPLookup;

/** The running JAS3. */
public abstract class Studio extends JPanel {
  private static final long serialVersionUID = 1;

  public abstract FreeHEPLookup getLookup();

  /** Returns what JAS3 keeps between sessions. It expands names in braces in the values. */
  public abstract Properties getUserProperties();

  public abstract void setStatusMessage(String message);

  protected abstract void addMenu(JMenuItem item, long location);
}
