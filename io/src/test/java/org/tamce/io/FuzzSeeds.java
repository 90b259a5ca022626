package org.tamce.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.tamce.io.SampleFiles.ALL;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small sound files of each format, which the fuzzers start from. */
final class FuzzSeeds {
  private static final String[] HDF5_FILES = {
    "array.h5",
    "channels.h5",
    "events.h5",
    "earliest.h5",
    "latest.h5",
    "unreadable.h5",
    "channels.lh5",
    "hits.lh5",
    "codec.lh5",
    "keysight.h5"
  };

  private FuzzSeeds() {}

  static List<byte[]> of(String format) throws IOException {
    return switch (format) {
      case "root" -> rootSeeds();
      case "npy" ->
          List.of(
              SampleFiles.npy(false, false),
              SampleFiles.npy(true, true),
              SampleFiles.gzip(SampleFiles.npy(false, false)));
      case "npz" -> hdf5Seeds("stored.npz", "deflated.npz");
      case "hdf5" -> hdf5Seeds(HDF5_FILES);
      case "csv" ->
          texts(
              SampleFiles.eventCsv(),
              "event;channel;s0;s1\n1;0;\"1,5\";\n1;1;NaN;2e3\n",
              "0,1,9.5,\"1,158.56\"\n0,2,1,\"2,000\"\n1,1,3,4");
      case "scope" ->
          texts(
              SampleFiles.scope("X,CH1,CH2,\nSecond,Volt,Volt,\n", "{t},{0},{1},"),
              SampleFiles.scope("Segments 2 SegmentSize 40\nTime Ampl\n", "{t} {0}"),
              SampleFiles.scope("", "Record Length,80,,{t},{0},"),
              SampleFiles.scope("", "Record Length,80,,{t},{0},,Record Length,80,,{t},{1}"),
              SampleFiles.scope(
                  ScopeExportsTest.TEKTRONIX_BLOCKS
                      + "TIME,CH1,CH1 Peak Detect,,TIME,REF1,D0\n,1.5,2\n",
                  "{t},{0},{1},,{t},{2},1"));
      case "lecroy", "tek-wfm", "tek-isf", "keysight" -> ScopeBinaryFiles.seeds(format);
      case "wavedump" ->
          List.of(
              SampleFiles.waveDump(0, 24, false, ALL),
              SampleFiles.waveDump(0, 0, false, ALL),
              (SampleFiles.waveDumpText(0, true, 0) + SampleFiles.waveDumpText(1, true, 0))
                  .getBytes(UTF_8),
              SampleFiles.waveDump(1, 32, true, 0, 1),
              SampleFiles.waveDumpText(0, true, 0, 1).getBytes(UTF_8),
              SampleFiles.waveDumpText(0, false, 0, 1).getBytes(UTF_8));
      case "wavedump2" -> List.of(SampleFiles.waveDump2(), SampleFiles.waveDump2Channel(0, 8));
      case "compass" ->
          List.of(
              SampleFiles.compass(0xcaef, 0, IntStream.range(0, 9)),
              Arrays.copyOfRange(SampleFiles.compass(0xcaed, 0, IntStream.range(0, 18)), 2, 3000),
              SampleFiles.compassCsv(true, IntStream.range(0, 6))
                  .replaceFirst(".*\n", "")
                  .getBytes(UTF_8),
              SampleFiles.compass(0, 1, IntStream.range(0, 9)),
              SampleFiles.compassCsv(true, IntStream.range(0, 6)).getBytes(UTF_8));
      case "drs4" ->
          List.of(
              SampleFiles.drs4(2, (channel, cell) -> 0.4 + cell % 3 / 10, (e, c, n, t) -> n),
              SampleFiles.drs4(
                  8,
                  (event, board) -> 99 * event + board,
                  (channel, cell) -> 0.5,
                  (e, c, n, t) -> n));
      case "auger" ->
          List.of(
              SampleFiles.auger(5, 0, 1).getBytes(UTF_8),
              SampleFiles.zip(Map.of("a.json", SampleFiles.auger(5, 0))));
      default -> throw new IllegalArgumentException("the format " + format + " has no seeds");
    };
  }

  private static List<byte[]> texts(String... texts) {
    return Stream.concat(
            Arrays.stream(texts).map(text -> text.getBytes(UTF_8)),
            Stream.of(texts[0].getBytes(StandardCharsets.UTF_16)))
        .toList();
  }

  private static List<byte[]> hdf5Seeds(String... names) throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (String name : names) {
      seeds.add(Files.readAllBytes(SampleFiles.hdf5(name)));
    }
    return seeds;
  }

  private static List<byte[]> rootSeeds() throws IOException {
    List<byte[]> seeds = new ArrayList<>();
    for (String name :
        List.of(
            "none",
            "uncompressed-objects",
            "uncompressed-pointers",
            "objectwise",
            "undescribed",
            "loose",
            "old-compression",
            "unclosed",
            "structure",
            "layouts",
            "lz4",
            "lzma",
            "zstd")) {
      seeds.add(Files.readAllBytes(SampleFiles.root(name)));
    }
    return seeds;
  }
}
