package org.tamce.spark;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/**
 * Local files under the scheme {@code flaky}. The first read of a.root, in any process, that starts
 * between {@code flaky.from} and {@code flaky.to} fails, and leaves the process id in {@code
 * flaky.mark}.
 */
public final class FlakyFileSystem extends RawLocalFileSystem {
  @Override
  public URI getUri() {
    return URI.create("flaky:///");
  }

  @Override
  public String getScheme() {
    return "flaky";
  }

  @Override
  public FSDataInputStream open(Path path, int bufferSize) throws IOException {
    return new FSDataInputStream(super.open(path, bufferSize).getWrappedStream()) {
      @Override
      public void readFully(long position, byte[] into, int offset, int length) throws IOException {
        boolean bad =
            position >= getConf().getLong("flaky.from", 0)
                && position < getConf().getLong("flaky.to", 0);
        File mark = new File(getConf().get("flaky.mark"));
        if (path.getName().equals("a.root") && bad && mark.createNewFile()) {
          Files.writeString(mark.toPath(), Long.toString(ProcessHandle.current().pid()));
          throw new IOException("the line went dead");
        }
        super.readFully(position, into, offset, length);
      }
    };
  }
}
