package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.DataException;
import org.tamce.common.bytes.BlockSequence;
import org.tamce.common.bytes.ByteRange;
import org.tamce.common.bytes.ByteSource;

/** The bytes of a file over HTTP, from servers that behave and from those that do not. */
class RemoteReadingTest extends RemoteWorkspace {
  private static final int SIZE = 6_000_000;
  private static final Map<String, String> IMPATIENT = Map.of("TAMCE_REMOTE_TIMEOUT", "1");

  private RangeServer server;
  private byte[] bytes;

  @BeforeEach
  void serve() throws IOException {
    server = started(new RangeServer(data));
    bytes = noise("file", SIZE, 1);
  }

  private ByteSource open() throws IOException {
    return open(server.url("file"), Map.of());
  }

  private void assertHolds(ByteSource source, int position, int length) throws IOException {
    assertThat(source.read(position, length).mismatch(ByteBuffer.wrap(bytes, position, length)))
        .isEqualTo(-1);
  }

  @Test
  void randomReadsGiveTheFileAlsoPastTheSizeOfTheCache() throws IOException {
    bytes = noise("file", 60_000_000, 2);
    Random random = new Random(3);
    try (ByteSource source = open()) {
      assertHolds(source, 1, bytes.length - 1);
      for (int i = 0; i < 300; i++) {
        int length = random.nextInt(1 << random.nextInt(21));
        assertHolds(source, random.nextInt(bytes.length - length), length);
      }
    }
  }

  @Test
  void smallReadsInOrderFetchEachByteOnceInFewRequests() throws IOException {
    try (ByteSource source = open()) {
      for (int position = 0; position < SIZE; position += 1000) {
        assertHolds(source, position, 1000);
      }
    }
    assertThat(server.bytes.get()).isBetween((long) SIZE, SIZE + 10_000L);
    assertThat(server.requests).hasSizeLessThan(20);
  }

  @Test
  void littleIsFetchedPastTheEndOfAShard() throws IOException {
    int end = SIZE / 3;
    AtomicInteger done = new AtomicInteger();
    try (ByteSource source = open()) {
      source.limitReadAhead(() -> (end - done.get()) / (done.get() + 1.0));
      for (; done.get() < end; done.addAndGet(1000)) {
        assertHolds(source, done.get(), 1000);
      }
    }
    assertThat(server.bytes.get()).isLessThan(end + end / 5);
  }

  /** Reads 20 of 200 interleaved columns, in 30 blocks of 1000 bytes each. */
  private void readColumns() throws IOException {
    try (ByteSource source = open()) {
      DoubleConsumer[] columns = new DoubleConsumer[20];
      for (int i = 0; i < columns.length; i++) {
        int offset = 10_000 * i;
        columns[i] =
            source.follow(
                (first, ahead) ->
                    BlockSequence.take(
                        n -> new ByteRange(200_000L * n + offset, 1000), (int) first, 30, ahead));
      }
      for (int block = 0; block < 30; block++) {
        for (int i = 0; i < columns.length; i++) {
          columns[i].accept(block);
          assertHolds(source, 200_000 * block + 10_000 * i, 1000);
        }
      }
    }
  }

  @Test
  void announcedBlocksShareRequestsAndNothingElseIsRead() throws IOException {
    readColumns();
    assertThat(server.bytes.get()).isLessThan(600 * 1100 + 2 * 65_536);
    assertThat(server.requests).hasSizeLessThan(100);
  }

  @Test
  void serverThatTakesOneRangeAtATimeIsAskedSo() throws IOException {
    server.mostRanges = 1;
    readColumns();
    assertThat(server.requests).filteredOn(line -> line.contains(",")).hasSizeBetween(1, 8);
  }

  @Test
  void serverWithNoRangesIsToldAndCopiedFromOnce() throws IOException {
    server.mostRanges = 0;
    try (ByteSource source = open()) {
      assertHolds(source, SIZE / 2, SIZE / 2);
      assertThat(source.caveat().orElseThrow()).contains("does not answer range requests");
    }
    assertThat(server.requests).hasSize(1);
  }

  @Test
  void copyThatIsCutShortIsNotTakenForTheFile() throws IOException {
    server.mostRanges = 0;
    server.before =
        exchange -> {
          server.dropAfter = server.requests.size() == 1 ? SIZE / 2 : SIZE;
          return false;
        };
    try (ByteSource source = open()) {
      assertHolds(source, 0, SIZE);
    }
  }

  @Test
  void droppedReadGoesOnWhereItStopped() throws IOException {
    server.dropAfter = 50_000;
    try (ByteSource source = open()) {
      assertHolds(source, 0, SIZE);
    }
    assertThat(server.bytes.get()).isLessThan(SIZE + SIZE / 10);
  }

  @Test
  void busyAndSilentServerIsTriedAgain() throws IOException {
    AtomicInteger count = new AtomicInteger();
    server.before =
        exchange -> {
          if (count.incrementAndGet() == 1) {
            Thread.sleep(60_000);
          }
          return count.get() == 2 && RangeServer.status(exchange, 503);
        };
    try (ByteSource source = open(server.url("file"), Map.of("TAMCE_REMOTE_TIMEOUT", "3"))) {
      assertHolds(source, 0, 100);
    }
  }

  @Test
  void serverThatStaysAwayEndsTheJobAndIsNoDamage() throws IOException {
    try (ByteSource source = open(server.url("file"), IMPATIENT)) {
      server.before = exchange -> RangeServer.status(exchange, 503);
      assertThatThrownBy(() -> source.read(SIZE / 2, 10))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContainingAll(server.url("file") + ": ", "503", "TAMCE_REMOTE_TIMEOUT");
    }
    assertThat(server.requests).hasSizeBetween(4, 15);
  }

  @Test
  void redirectIsFollowedOnceAndAgainWhenItsTargetExpires() throws IOException {
    RangeServer front = started(new RangeServer(data));
    front.before = x -> RangeServer.redirect(x, server.url("old?n=" + front.requests.size()));
    AtomicInteger valid = new AtomicInteger(1);
    server.before =
        x ->
            Integer.parseInt(x.getRequestURI().getQuery().substring(2)) < valid.get()
                ? RangeServer.status(x, 403)
                : x.getRequestURI().getPath().equals("/old")
                    && RangeServer.redirect(x, "file?" + x.getRequestURI().getQuery());
    try (ByteSource source = open(front.url("any"), Map.of())) {
      assertHolds(source, SIZE - 1_000_000, 1_000_000);
      assertThat(front.requests).hasSize(1);
      valid.set(2);
      assertHolds(source, 1_000_000, 10);
    }
  }

  @Test
  void redirectsThatLeadNowhereAreRefused() {
    server.before = exchange -> RangeServer.redirect(exchange, "/file");
    assertThatThrownBy(this::open).isInstanceOf(DataException.class).hasMessageContaining("no end");
    server.before = exchange -> RangeServer.redirect(exchange, data.resolve("file").toUri() + "");
    assertThatThrownBy(this::open).hasMessageContaining("no HTTP address");
  }

  @ParameterizedTest
  @ValueSource(strings = {"size", "tag", "content", "gone"})
  void fileThatChangesIsAnError(String what) throws IOException {
    server.tagged = what.equals("tag");
    ByteSource source = open();
    assertHolds(source, SIZE - 10, 10);
    noise("file", what.equals("size") ? SIZE + 1 : SIZE, what.equals("content") ? 2 : 1);
    Files.setLastModifiedTime(data.resolve("file"), FileTime.fromMillis(0));
    if (what.equals("gone")) {
      Files.delete(data.resolve("file"));
    }
    assertThatThrownBy(
            () -> {
              try (source) {
                source.read(SIZE / 2, 10);
              }
            })
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining(what.equals("gone") ? "can no longer be read" : "has changed");
  }

  @Test
  void namesMayBeTypedEitherWayAndFilesMayBeEmpty() throws IOException {
    Files.writeString(data.resolve("run 1 [a] 5%.txt"), "x");
    assertThat(text(server.url("run 1 [a] 5%.txt"), Map.of())).isEqualTo("x");
    assertThat(text(server.url("a/../run%201%20%5Ba%5D%205%25.txt"), Map.of())).isEqualTo("x");
    Files.writeString(data.resolve("empty"), "");
    assertThat(text(server.url("empty"), Map.of())).isEmpty();
  }
}
