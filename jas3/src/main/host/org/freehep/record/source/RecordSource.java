package org.freehep.record.source;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What the record loop steps through. It finds each source in the lookup. */
public interface RecordSource {
  String getName();

  Class<?> getRecordClass();

  long size();

  long getCurrentIndex();

  @Nullable Object getCurrentRecord() throws IOException;

  boolean supportsCurrent();

  boolean supportsNext();

  boolean supportsPrevious();

  boolean supportsIndex();

  boolean supportsShift();

  boolean supportsRewind();

  boolean hasCurrent();

  boolean hasNext();

  boolean hasPrevious();

  boolean hasIndex(long index);

  boolean hasShift(long records);

  void current() throws IOException, NoSuchRecordException;

  void next() throws IOException, NoSuchRecordException;

  void previous() throws IOException, NoSuchRecordException;

  void jump(long index) throws IOException, NoSuchRecordException;

  void shift(long records) throws IOException, NoSuchRecordException;

  void rewind() throws IOException;

  void close() throws IOException;
}
