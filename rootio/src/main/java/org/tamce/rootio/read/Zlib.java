package org.tamce.rootio.read;

import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Inflates whole blocks. libdeflate does that in half the time of the JDK's zlib, which stands in
 * where the native library does not load, and says what is wrong with a block that it refuses.
 */
final class Zlib implements AutoCloseable {
  /** A file with no larger block is read sooner than the library is loaded. */
  private static final int SMALL_BLOCK = 1 << 16;

  private static volatile boolean nativeFailed;

  private final Inflater inflater = new Inflater();
  private @Nullable LibdeflateDecompressor fast;

  /** Returns whether the input is one stream that fills the output exactly. */
  boolean inflate(ByteSpan in, ByteSpan out) throws DataFormatException {
    if (out.length > SMALL_BLOCK && !nativeFailed && inflateNatively(in, out)) {
      return true;
    }
    inflater.reset();
    inflater.setInput(in.bytes, in.from, in.length);
    return inflater.inflate(out.bytes, out.from, out.length) == out.length && inflater.finished();
  }

  private boolean inflateNatively(ByteSpan in, ByteSpan out) {
    try {
      if (fast == null) {
        fast = new LibdeflateDecompressor();
      }
      // The plainer call says nothing when a stream ends before the output is full.
      return fast.zlibDecompressEx(in.bytes, in.from, in.length, out.bytes, out.from, out.length)
              .outputBytesProduced()
          == out.length;
    } catch (LibdeflateException e) {
      return false;
    } catch (LinkageError e) {
      nativeFailed = true;
      return false;
    }
  }

  @Override
  public void close() {
    inflater.end();
    if (fast != null) {
      fast.close();
    }
  }
}
