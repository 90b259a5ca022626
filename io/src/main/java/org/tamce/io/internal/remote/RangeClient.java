package org.tamce.io.internal.remote;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.tamce.common.bytes.ByteRange;

/** One file, by one protocol. Several threads read at once. */
interface RangeClient {
  /** Takes a server's answer. */
  interface RangeReceiver {
    /** Comes before the bytes of that version. */
    void version(FileVersion version) throws IOException;

    /** Takes all of a range from a stream. It need not be one that was asked for. */
    void accept(ByteRange range, InputStream in) throws IOException;
  }

  /**
   * Makes one try at some ranges in ascending order, and may deliver only a part of them. A single
   * range may reach past the end of the file.
   */
  void read(List<ByteRange> ranges, RangeReceiver receiver) throws IOException;

  /** Returns how many ranges one request may have. */
  int mostRanges();

  /** Frees what the server holds for the file. A later read takes it again. */
  default void release() {}

  /** Returns what the user should know of this server. */
  default Optional<String> caveat() {
    return Optional.empty();
  }
}
