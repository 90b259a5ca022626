package org.tamce.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tamce.common.Notices;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.table.ColumnNames;
import org.tamce.rootio.read.RootFile;
import org.tamce.rootio.rntuple.Rntuple;

/** An uncompressed RNTuple with a page for each event, in which only checksums can show damage. */
class RntupleDamageTest {
  private static final int PAGE_BYTES = Short.BYTES * SampleFiles.CHANNELS * SampleFiles.LENGTH;

  @TempDir private Path folder;
  private byte[] bytes;
  private RootFile.Item item;
  private int anchor;

  @BeforeEach
  void load() throws IOException {
    bytes = Files.readAllBytes(RntupleFuzzer.fixture("none"));
    try (RootFile file = new RootFile(ByteSource.of(bytes), Notices.IGNORED)) {
      item = file.items().get(0);
    }
    anchor = (int) item.key().position() + item.key().keyBytes();
  }

  private int header() {
    return (int) ByteBuffer.wrap(bytes).getLong(anchor + 14);
  }

  private int footer() {
    return (int) ByteBuffer.wrap(bytes).getLong(anchor + 38);
  }

  private int find(byte[] part, int from) {
    int at = new String(bytes, ISO_8859_1).indexOf(new String(part, ISO_8859_1), from);
    assertThat(at).isPositive();
    return at;
  }

  private int pageOf(int event) {
    ByteBuffer start = ByteBuffer.allocate(40).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, 20).forEach(n -> start.putShort((short) SampleFiles.sample(event, 0, n)));
    return find(start.array(), 0);
  }

  private Read read() throws IOException {
    return Read.of("waveforms waves", Files.write(folder.resolve("damaged.root"), bytes));
  }

  private void losesOnly(String message, Integer... events) throws IOException {
    Read read = read();
    assertThat(read.entries()).hasSize(SampleFiles.EVENTS);
    for (int event = 0; event < SampleFiles.EVENTS; event++) {
      if (List.of(events).contains(event)) {
        assertThat(read.entries().get(event).damage()).contains("branch waves", message);
      } else {
        assertThat(read.row(event, 2))
            .isEqualTo(SampleFiles.trace(event, 2, SampleFiles.LENGTH, 0));
      }
    }
  }

  @Test
  void aBadPageCostsItsEvents() throws IOException {
    int page = pageOf(2);
    bytes[page + 100] ^= 1;
    losesOnly("the page at offset " + page + ": it fails its checksum", 2);
  }

  @Test
  void aBadPageListCostsTheEventsOfItsGroup() throws IOException {
    byte[] headerChecksum = Arrays.copyOfRange(bytes, footer() + 16, footer() + 24);
    bytes[find(headerChecksum, pageOf(1)) + 30] ^= 1;
    losesOnly("(entries 0 to 1): it fails its checksum", 0, 1);
  }

  @Test
  void badMetadataIsRefused() {
    List<String> parts = List.of("anchor", "header", "footer");
    List<Integer> places = List.of(anchor, header(), footer());
    for (int n = 0; n < parts.size(); n++) {
      bytes[places.get(n) + 30] ^= 1;
      assertThatThrownBy(this::read)
          .hasMessageEndingWith(
              "damaged.root: RNTuple events: its " + parts.get(n) + ": it fails its checksum");
      bytes[places.get(n) + 30] ^= 1;
    }
  }

  @Test
  void entriesThatNoPageHoldsAreRefused() {
    int group = find(littleEndian(2, 4), footer());
    bytes[group + 8 + 3] = 1;
    RntupleFuzzer.correctChecksums(bytes, item);
    assertThatThrownBy(this::read).hasMessageContaining("end at entry 6 instead of 16777222");

    int lastCluster = find(littleEndian(4, 2), pageOf(5));
    bytes[lastCluster + 8 + 3] = 1;
    RntupleFuzzer.correctChecksums(bytes, item);
    assertThatThrownBy(this::read).hasMessageContaining("16777218 entries, but no column has");
  }

  private static byte[] littleEndian(long first, long count) {
    return ByteBuffer.allocate(16)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putLong(first)
        .putLong(count)
        .array();
  }

  @Test
  void laterFormatsAreRefused() {
    bytes[header() + 8] = 1;
    RntupleFuzzer.correctChecksums(bytes, item);
    assertThatThrownBy(this::read).hasMessageContaining("later than 1.0 (flags 0x1)");
    bytes[anchor + 7] = 2;
    RntupleFuzzer.correctChecksums(bytes, item);
    assertThatThrownBy(this::read).hasMessageContaining("the epoch 2");
  }

  @Test
  void readsOnlyThePagesThatAreWanted() throws IOException {
    List<Integer> touched = new ArrayList<>();
    List<Integer> pages = Arrays.stream(SampleFiles.ALL).mapToObj(this::pageOf).toList();
    ByteSource watched =
        new ByteSource() {
          @Override
          public long size() {
            return bytes.length;
          }

          @Override
          public void fill(long position, ByteBuffer into) {
            long end = position + into.remaining();
            pages.stream()
                .filter(at -> at < end && position < at + PAGE_BYTES)
                .forEach(touched::add);
            into.put(bytes, (int) position, into.remaining());
          }

          @Override
          public void close() {}
        };
    try (RootFile file = new RootFile(watched, Notices.IGNORED)) {
      touched.clear();
      ColumnNames names = new ColumnNames(Rntuple.read(file, item).table());
      names.find("event").open().read(1);
      names.find("waves").open().read(3);
    }
    assertThat(touched).containsExactly(pageOf(3));
  }

  @Test
  void changesThatPassTheChecksumsEndInAnAnswer() throws IOException {
    SplittableRandom random = new SplittableRandom(17);
    List<byte[]> seeds = RntupleFuzzer.seeds().subList(0, 2);
    int rounds = 120;
    int reached = 0;
    for (int round = 0; round < rounds; round++) {
      byte[] changed = seeds.get(round % seeds.size()).clone();
      for (int changes = 0; changes < 3; changes++) {
        changed[random.nextInt(changed.length)] = (byte) random.nextInt(256);
      }
      reached += Integer.signum(RntupleFuzzer.read(changed, folder.resolve("file")));
    }
    assertThat(reached).isGreaterThan(rounds / 2);
  }
}
