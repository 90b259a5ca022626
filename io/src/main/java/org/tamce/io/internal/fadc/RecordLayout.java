package org.tamce.io.internal.fadc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.ToLongFunction;
import org.tamce.common.Notices;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.bytes.Window;

/**
 * Binary records that each state their own size, with nothing else to mark their start.
 *
 * @param sizer gives a record's size from its header, or a negative number if that is unsound
 */
public record RecordLayout(int headerBytes, ToLongFunction<ByteBuffer> sizer) {
  private static final int CONVINCING = 4;

  /** Returns the size of the record at a position, or a negative number if none starts there. */
  long sizeAt(Window window, long position, long end) throws IOException {
    return position + headerBytes > end ? -1 : sizer.applyAsLong(window.at(position, headerBytes));
  }

  /** Counts sound headers in a row, up to a few; ending with the file counts as one more. */
  public int chainLength(ByteSource bytes, long from) throws IOException {
    Window window = new Window(bytes);
    long position = from;
    for (int count = 0; count < CONVINCING; count++) {
      long size = sizeAt(window, position, bytes.size());
      if (size < 0) {
        return count > 0 && position == bytes.size() ? count + 1 : count;
      }
      position += size;
    }
    return CONVINCING;
  }

  /** Goes through a file's records, and finds the next sound one after damage. */
  public Walker walk(InputFile file, long from, Notices notices) {
    return new Walker(this, file, from, notices);
  }

  /** Stands on one whole record at a time. */
  public static final class Walker {
    private final RecordLayout layout;
    private final InputFile file;
    private final Window window;
    private final Notices notices;
    private final long end;
    private long position;
    private long size;

    private Walker(RecordLayout layout, InputFile file, long from, Notices notices) {
      this.layout = layout;
      this.file = file;
      this.notices = notices;
      window = new Window(file.bytes());
      end = file.bytes().size();
      position = from;
    }

    public boolean next() throws IOException {
      long usual = size;
      position += size;
      size = 0;
      while (position < end) {
        long stated = layout.sizeAt(window, position, end);
        // A size that changes is believed only if another record starts where it leads.
        if (stated > 0
            && position + stated <= end
            && (stated == usual || leadsOn(position, stated))) {
          size = stated;
          return true;
        }
        long resumed = resume(usual);
        boolean cut =
            position + layout.headerBytes > end || (stated > 0 && position + stated > end);
        notices.damage(
            resumed == end && cut
                ? file.cutRecord(position)
                : file.message(
                    "the record at offset "
                        + position
                        + " has a corrupt header, or is past the"
                        + " limit on samples; "
                        + (resumed - position)
                        + " bytes are left out"));
        position = resumed;
      }
      return false;
    }

    private boolean leadsOn(long start, long length) throws IOException {
      long after = start + length;
      return after + layout.headerBytes > end
          || layout.sizeAt(window, after, end) > 0
          || layout.sizeAt(window, after + length, end) == length
          || after + length == end;
    }

    /** Finds a record of the usual size, or failing that, two in a row of any one size. */
    private long resume(long usual) throws IOException {
      if (usual > 0 && layout.sizeAt(window, position + usual, end) == usual) {
        return position + usual;
      }
      Window ahead = new Window(file.bytes());
      for (long at = position + 1; at + layout.headerBytes <= end; at++) {
        long stated = layout.sizeAt(window, at, end);
        if (stated > 0
            && (at + stated == end || layout.sizeAt(ahead, at + stated, end) == stated)) {
          return at;
        }
      }
      return end;
    }

    public long position() {
      return position;
    }

    public int size() {
      return (int) size;
    }

    /** Returns the header, which is valid until the next call. */
    public ByteBuffer header() throws IOException {
      return window.at(position, layout.headerBytes);
    }
  }
}
