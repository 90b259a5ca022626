package org.freehep.record.loop;

import org.freehep.record.source.RecordSource;
import org.jspecify.annotations.Nullable;

/** The loop behind the Loop menu. */
public interface RecordLoop {
  @Nullable RecordSource getRecordSource();

  /** Also updates the Loop menu. Throws IllegalStateException while the loop runs. */
  void setRecordSource(RecordSource source);
}
