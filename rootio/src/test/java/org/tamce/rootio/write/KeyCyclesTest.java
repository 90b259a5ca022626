package org.tamce.rootio.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tamce.common.Notices;
import org.tamce.common.bytes.FileSink;
import org.tamce.common.bytes.FileSource;
import org.tamce.rootio.read.RootFile;

class KeyCyclesTest {
  @Test
  void nameThatIsWrittenTwiceListsItsNewerCycleFirst(@TempDir Path folder) throws IOException {
    Path path = folder.resolve("x.root");
    try (FileChannel channel =
        FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      RootWriter file =
          new RootWriter(new FileSink(channel, "x.root"), "x.root", Compression.parse("zlib"));
      file.write("note", "", new NewObject("TObjString").set("fString", "older"));
      file.write("note", "", new NewObject("TObjString").set("fString", "µ".repeat(300)));
      file.finish();
    }
    try (FileSource source = FileSource.open(path);
        RootFile file = new RootFile(source, Notices.IGNORED)) {
      assertThat(file.items()).extracting(item -> item.key().cycle()).containsExactly(2, 1);
      assertThat(file.object(file.items().get(0)).text("fString")).isEqualTo("µ".repeat(300));
    }
  }
}
