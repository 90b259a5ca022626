package org.tamce.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Files of each format, built from the formats' descriptions. Like the ROOT fixtures they hold 6
 * events of 3 channels and 80 samples, given by {@link #sample}.
 */
public final class SampleFiles {
  public static final int EVENTS = 6;
  public static final int CHANNELS = 3;
  public static final int LENGTH = 80;
  public static final int[] ALL = IntStream.range(0, EVENTS).toArray();

  private SampleFiles() {}

  public static int sample(int event, int channel, int n) {
    return (event * 31 + channel * 17 + n * n * (channel + 1)) % 120;
  }

  public static double[] trace(int event, int channel, int length, double offset) {
    return IntStream.range(0, length)
        .mapToDouble(n -> sample(event, channel, n) + offset)
        .toArray();
  }

  public static Path root(String name) {
    return Path.of("src/test/resources/root", name + ".root");
  }

  static Path hdf5(String name) {
    return Path.of("src/test/resources/hdf5", name);
  }

  private static ByteBuffer buffer() {
    return ByteBuffer.allocate(1 << 20).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] bytes(ByteBuffer buffer) {
    return Arrays.copyOf(buffer.array(), buffer.position());
  }

  private static void putShorts(ByteBuffer out, double[] samples) {
    Arrays.stream(samples).forEach(sample -> out.putShort((short) sample));
  }

  private static String joined(int event, int channel, String delimiter) {
    return IntStream.range(0, LENGTH)
        .mapToObj(n -> "" + sample(event, channel, n))
        .collect(Collectors.joining(delimiter));
  }

  public static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  public static byte[] npy(boolean bigEndian, boolean fortran) {
    ByteBuffer out = buffer().put(npyHeader(bigEndian ? ">i2" : "<i2", fortran, "6, 3, 80"));
    out.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (int k = 0; k < EVENTS * CHANNELS * LENGTH; k++) {
      out.putShort(
          (short)
              (fortran
                  ? sample(k % EVENTS, k / EVENTS % CHANNELS, k / EVENTS / CHANNELS)
                  : sample(k / LENGTH / CHANNELS, k / LENGTH % CHANNELS, k % LENGTH)));
    }
    return bytes(out);
  }

  public static byte[] npyHeader(String type, boolean fortran, String shape) {
    String text =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n"
            .formatted(type, fortran ? "True" : "False", shape);
    return ("\u0093NUMPY\1\0" + (char) text.length() + "\0" + text).getBytes(ISO_8859_1);
  }

  public static String eventCsv() {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < EVENTS * CHANNELS; row++) {
      text.append(100 + row / CHANNELS).append(',').append(row % CHANNELS).append(',');
      text.append(joined(row / CHANNELS, row % CHANNELS, ",")).append('\n');
    }
    return text.toString();
  }

  /** Rows of event 0. In the pattern, {t} is a time, {n} an index, and {0} to {2} are samples. */
  public static String scope(String header, String pattern) {
    StringBuilder text = new StringBuilder(header);
    for (int n = 0; n < LENGTH; n++) {
      String row =
          pattern
              .replace("{t}", String.format(Locale.ROOT, "%.2e", (n - 20) * 4e-9))
              .replace("{n}", "" + n);
      for (int channel = 0; channel < CHANNELS; channel++) {
        row = row.replace("{" + channel + "}", sample(0, channel, n) + ".5");
      }
      text.append(row).append('\n');
    }
    return text.toString();
  }

  /** Counters start at 100; a header size of zero leaves the headers out. */
  public static byte[] waveDump(int channel, int headerBytes, boolean x742, int... events) {
    ByteBuffer out = buffer();
    for (int event : events) {
      int[] header = {
        headerBytes + (x742 ? 4096 : 2 * LENGTH), 31, event, channel, 100 + event, -5 - event, 7, 9
      };
      Arrays.stream(header, 0, headerBytes / 4).forEach(out::putInt);
      if (x742) {
        Arrays.stream(trace(event, channel, 1024, 2000.25))
            .forEach(sample -> out.putFloat((float) sample));
      } else {
        putShorts(out, trace(event, channel, LENGTH, 8000));
      }
    }
    return bytes(out);
  }

  public static String waveDumpText(int channel, boolean headers, int... events) {
    String header =
        """
        Record Length: 80
        BoardID: 31
        Channel: %d
        Event Number: %d
        Pattern: 0x00FF
        Trigger Time Stamp: 4000000000
        DC offset (DAC): 0x8000
        """;
    return Arrays.stream(events)
        .mapToObj(
            event ->
                (headers ? header.formatted(channel, 100 + event) : "")
                    + joined(event, channel, "\n")
                    + "\n")
        .collect(Collectors.joining());
  }

  public static byte[] waveDump2() {
    ByteBuffer out = buffer();
    for (int event : ALL) {
      out.putInt(100 + event).putLong(1000L * event).putInt(LENGTH).putLong(8).putInt(CHANNELS);
      for (int channel = 0; channel < CHANNELS; channel++) {
        Arrays.stream(trace(event, channel, LENGTH, 0))
            .forEach(sample -> out.putFloat((float) sample));
      }
    }
    return bytes(out);
  }

  public static byte[] waveDump2Channel(int channel, long periodInNanoseconds) {
    ByteBuffer out = buffer();
    for (int event : ALL) {
      out.putInt(100 + event).putLong(1000L * event).putInt(LENGTH).putLong(periodInNanoseconds);
      Arrays.stream(trace(event, channel, LENGTH, 0)).forEach(x -> out.putFloat((float) x));
    }
    return bytes(out);
  }

  public static long timeTag(int event, int channel) {
    return 5_000_000L * (event + 1) - 900L * channel;
  }

  /** Hits as event * CHANNELS + channel, in stored order; a mark of zero is the older layout. */
  public static byte[] compass(int mark, int board, IntStream hits) {
    ByteBuffer out = buffer();
    int fields = mark == 0 ? 0xd : mark;
    if (mark != 0) {
      out.putShort((short) mark);
    }
    for (int hit : hits.toArray()) {
      int event = hit / CHANNELS;
      out.putShort((short) board)
          .putShort((short) (hit % CHANNELS))
          .putLong(timeTag(event, hit % CHANNELS));
      out.put(new byte[] {(byte) event, 1}, 0, 2 * (fields & 1)).put(new byte[4 * (fields & 2)]);
      out.put(new byte[(fields & 4) / 2])
          .putInt(0x4000)
          .put(new byte[mark == 0 ? 0 : 1])
          .putInt(LENGTH);
      putShorts(out, trace(event, hit % CHANNELS, LENGTH, 40_000));
    }
    return bytes(out);
  }

  public static String compassCsv(boolean recent, IntStream hits) {
    String header =
        recent
            ? "BOARD;CHANNEL;TIMETAG;ENERGY;ENERGYSHORT;FLAGS;PROBE_CODE;SAMPLES\n"
            : "TIMETAG;ENERGY;ENERGYSHORT;FLAGS;SAMPLES\n";
    return header
        + hits.mapToObj(
                hit ->
                    (recent ? "0;" + hit % CHANNELS + ";" : "")
                        + timeTag(hit / CHANNELS, hit % CHANNELS)
                        + ";256;9;0x4000;"
                        + (recent ? "1;" : "")
                        + joined(hit / CHANNELS, hit % CHANNELS, ";")
                        + "\n")
            .collect(Collectors.joining());
  }

  /**
   * Gives a DRS4 channel's value from the event, the channel, the sample and its time after cell 0.
   */
  public interface Signal {
    double at(int event, int channel, int n, double time);
  }

  /** Two boards, the first with its inputs 1 and 3 and the second with its input 2. */
  public static byte[] drs4(int events, DoubleBinaryOperator widthOfChannelAndCell, Signal signal) {
    return drs4(events, (event, board) -> 0, widthOfChannelAndCell, signal);
  }

  public static byte[] drs4(
      int events,
      IntBinaryOperator triggerOfEventAndBoard,
      DoubleBinaryOperator widthOfChannelAndCell,
      Signal signal) {
    List<String> tags = List.of("C001", "C003", "C002");
    ByteBuffer out = buffer().put("DRS2TIME".getBytes(US_ASCII));
    for (int channel = 0; channel < CHANNELS; channel++) {
      out.put(((channel == 1 ? "" : "B#ab") + tags.get(channel)).getBytes(US_ASCII));
      for (int cell = 0; cell < 1024; cell++) {
        out.putFloat((float) widthOfChannelAndCell.applyAsDouble(channel, cell));
      }
    }
    for (int event = 0; event < events; event++) {
      out.put("EHDR".getBytes(US_ASCII)).putInt(100 + event).put(new byte[16]);
      for (int channel = 0; channel < CHANNELS; channel++) {
        int trigger = triggerOfEventAndBoard.applyAsInt(event, channel / 2);
        if (channel != 1) {
          out.put("B#abT#".getBytes(US_ASCII)).putShort((short) trigger);
        }
        out.put(tags.get(channel).getBytes(US_ASCII)).putInt(0);
        double time = 0;
        for (int cell = 0; cell < trigger; cell++) {
          time += widthOfChannelAndCell.applyAsDouble(channel, cell);
        }
        for (int n = 0; n < 1024; n++) {
          out.putShort((short) Math.round(signal.at(event, channel, n, time)));
          time += widthOfChannelAndCell.applyAsDouble(channel, (trigger + n) % 1024);
        }
      }
    }
    return bytes(out);
  }

  /** A shower whose stations are the given events. */
  public static String auger(long id, int... events) {
    String station =
        """
        {"id": %d, "name": "tank", "sat": %d, "signalStartBin": 10, "signalStopBin": 30,
         "signal": 12.5, "pmt1": [%s], "pmt2": [%s], "pmt3": [%s]}
        """;
    return Arrays.stream(events)
        .mapToObj(
            e ->
                station.formatted(
                    700 + e, e % 3, joined(e, 0, ","), joined(e, 1, ","), joined(e, 2, ",")))
        .collect(
            Collectors.joining(
                ",",
                "{\"meta\": {\"id\": 1}, \"stations\": [",
                "], \"info\": {\"id\": " + id + "}}"));
  }

  public static byte[] zip(Map<String, String> entries) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(packed)) {
      for (Map.Entry<String, String> entry : new TreeMap<>(entries).entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue().getBytes(UTF_8));
      }
    }
    return packed.toByteArray();
  }
}
