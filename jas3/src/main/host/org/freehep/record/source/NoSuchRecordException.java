package org.freehep.record.source;

/** Ends a loop at either end of its source. */
public class NoSuchRecordException extends Exception {
  private static final long serialVersionUID = 1;
}
