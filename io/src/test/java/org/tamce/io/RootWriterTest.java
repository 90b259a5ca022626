package org.tamce.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.bytes.FileSink;
import org.tamce.common.table.ColumnDeclaration;
import org.tamce.common.table.NumberType;
import org.tamce.rootio.write.Compression;
import org.tamce.rootio.write.RootWriter;
import org.tamce.rootio.write.TreeWriter;

/** What can be checked without ROOT. The real ROOT reads our files in validation/checks. */
class RootWriterTest {
  @TempDir Path folder;

  private interface Content {
    void writeTo(RootWriter file) throws IOException;
  }

  private Path write(String compression, Content content) throws IOException {
    Path path = folder.resolve("x.root");
    try (FileChannel channel =
        FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      RootWriter file =
          new RootWriter(new FileSink(channel, "x.root"), "x.root", Compression.parse(compression));
      content.writeTo(file);
      file.finish();
    }
    return path;
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "zlib:9", "lzma", "lz4", "lz4:6", "zstd"})
  void treeReadsBackThroughItsOwnStreamers(String compression) throws IOException {
    Content events =
        file -> {
          TreeWriter tree =
              new TreeWriter(
                  file,
                  "t",
                  "",
                  List.of(new ColumnDeclaration("adc", NumberType.UINT16, List.of(3, 80))));
          for (int event : SampleFiles.ALL) {
            ByteBuffer entry = tree.entry(0);
            IntStream.range(0, 240)
                .forEach(
                    k ->
                        entry.putShort(
                            (short) (SampleFiles.sample(event, k / 80, k % 80) + 60_000)));
            tree.endEntry();
          }
          tree.finish();
        };
    Read.of("", write(compression, events)).holdsTheSamples(60_000);
  }

  @Test
  void treeWithNoEntriesHasNoBasket() throws IOException {
    Path path =
        write(
            "none",
            file ->
                new TreeWriter(
                        file,
                        "t",
                        "",
                        List.of(new ColumnDeclaration("adc", NumberType.INT16, List.of(3, 80))))
                    .finish());
    assertThat(Read.of("", path).entries()).isEmpty();
    assertThat(Files.readString(path, ISO_8859_1)).doesNotContain("\7TBasket");
  }
}
