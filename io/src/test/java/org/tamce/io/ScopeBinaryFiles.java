package org.tamce.io;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.tamce.io.SampleFiles.LENGTH;
import static org.tamce.io.SampleFiles.sample;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/**
 * Binary files of oscilloscopes with the samples of {@link SampleFiles}, at 1 GHz. Channel c is the
 * scope's c + 1, and segment k is triggered k / 4 s after the first.
 */
final class ScopeBinaryFiles {
  static final double PERIOD = 1e-9;

  /** 2024-03-05 06:07:08.5 */
  static final double TRIGGER_TIME = 1709618828.5;

  static final int LECROY_PREFIX = 11;
  static final int KEYSIGHT_WAVEFORM = 140 + 12 + 4 * LENGTH;

  /** Gives the time of a segment's first sample after its trigger, in periods. */
  static final IntToDoubleFunction AT_TRIGGER = segment -> 0;

  private ScopeBinaryFiles() {}

  /** Returns small files of a format, for the fuzzers to start from. */
  static List<byte[]> seeds(String format) {
    return switch (format) {
      case "lecroy" ->
          List.of(
              lecroy(0, 1, 1, BIG_ENDIAN, AT_TRIGGER),
              lecroy(1, 3, 2, LITTLE_ENDIAN, segment -> 0.3 * segment));
      case "tek-wfm" ->
          List.of(
              tekWfm(0, 1, 1, BIG_ENDIAN, AT_TRIGGER),
              tekWfm(0, 2, 2, LITTLE_ENDIAN, AT_TRIGGER),
              tekWfm(0, 3, 3, LITTLE_ENDIAN, segment -> 0.3 * segment));
      case "tek-isf" ->
          List.of(
              tekIsf(0, true, "Y", 0),
              tekIsf(0, true, "ENV", 0),
              concatenated(tekIsf(0, false, "Y", 0), tekIsf(1, true, "Y", 2.5)));
      default ->
          List.of(
              keysight("AG10", 3, true, 0.3, "1", "2"),
              keysight("AG03", 3, false, 0, "Channel 1", "Function 2"),
              keysight("RG01", 1, true, 2, "", ""));
    };
  }

  private static ByteBuffer buffer(ByteOrder order) {
    return ByteBuffer.allocate(1 << 15).order(order);
  }

  private static byte[] text(String text) {
    return text.getBytes(ISO_8859_1);
  }

  private static byte[] concatenated(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  private static void putSamples(ByteBuffer out, int size, int event, int channel) {
    for (int n = 0; n < LENGTH; n++) {
      switch (size) {
        case 1 -> out.put((byte) sample(event, channel, n));
        case 2 -> out.putShort((short) sample(event, channel, n));
        default -> out.putFloat(sample(event, channel, n));
      }
    }
  }

  static byte[] lecroy(
      int channel, int segments, int size, ByteOrder order, IntToDoubleFunction start) {
    ByteBuffer whole = buffer(order).put(text("#9000000000"));
    ByteBuffer out = whole.slice().order(order);
    out.put(0, text("WAVEDESC")).put(16, text("LECROY_2_3")).put(244, text("S"));
    out.putShort(32, (short) (size - 1));
    out.putShort(34, (short) (order == BIG_ENDIAN ? 0 : 1));
    out.putInt(36, 346).putInt(40, 6).putInt(48, segments > 1 ? 16 * segments : 0);
    out.putInt(60, segments * LENGTH * size).putInt(116, segments * LENGTH);
    out.putInt(128, segments * LENGTH - 1).putInt(136, 1).putInt(144, segments);
    out.putFloat(176, (float) PERIOD).putDouble(180, start.applyAsDouble(0) * PERIOD);
    out.putDouble(296, 8.5).put(304, new byte[] {7, 6, 5, 3}).putShort(308, (short) 2024);
    out.putShort(344, (short) channel).position(346).put(text("a note"));
    for (int k = 0; k < segments && segments > 1; k++) {
      out.putDouble(k / 4.0).putDouble(start.applyAsDouble(k) * PERIOD);
    }
    for (int k = 0; k < segments; k++) {
      putSamples(out, size, k, channel);
    }
    return Arrays.copyOf(whole.array(), LECROY_PREFIX + out.position());
  }

  /** Each frame has 4 points before its samples and 4 after them. */
  static byte[] tekWfm(
      int channel, int frames, int version, ByteOrder order, IntToDoubleFunction start) {
    int valueAxis = version == 1 ? 166 : 168;
    int timeAxis = valueAxis + 2 * (version == 3 ? 160 : 156);
    int times = timeAxis + 2 * (version == 3 ? 136 : 132) + 2 * 12;
    int curves = times + frames * (24 + 30);
    ByteBuffer out = buffer(order);
    out.put(text((order == BIG_ENDIAN ? "\360\360" : "\17\17") + ":WFM#00" + version));
    out.put(15, (byte) 2).putInt(16, curves).putInt(72, frames - 1).putInt(122, 2);
    out.putDouble(timeAxis, PERIOD).putDouble(timeAxis + 8, -10 * PERIOD);
    out.position(times + 24 + 14).putInt(8).putInt(8 + 2 * LENGTH);
    out.putInt(16 + 2 * LENGTH).putInt(16 + 2 * LENGTH);
    for (int k = 0; k < frames; k++) {
      double time = TRIGGER_TIME + k / 4.0;
      out.position(k == 0 ? times : times + 30 + 24 * k).putInt(0);
      out.putDouble(10 + start.applyAsDouble(k)).putDouble(time % 1).putInt((int) time);
    }
    out.position(curves);
    for (int k = 0; k < frames; k++) {
      putSamples(out.putLong(-1), 2, k, channel);
      out.putLong(-1);
    }
    long sum = 0;
    for (int i = 0; i < out.position(); i++) {
      sum += Byte.toUnsignedInt(out.get(i));
    }
    return Arrays.copyOf(out.putLong(sum).array(), out.position());
  }

  /** The curve is event 0, and starts some periods after the trigger. */
  static byte[] tekIsf(int channel, boolean shortNames, String pointFormat, double start) {
    String preamble =
        shortNames
            ? ":WFMP:NR_P 80;:WFMP:BYT_N 1;BIT_N 8;ENC BIN;BN_F RP;BYT_O MSB;WFI \"Ch%d, #1; DC\";"
                + "PT_F %s;XUN \"s\";XIN 1.0000E-9;XZE %e;PT_O 5;:CURV #280"
            : ":WFMOUTPRE:BYT_NR 2;ENCDG BINARY;BN_FMT RI;BYT_OR LSB;WFID \"Ch%d, DC\";NR_PT 80;"
                + "PT_FMT %s;PT_ORDER LINEAR;XINCR 1E-9;XZERO %e;PT_OFF 5;\n:CURVE #3160";
    ByteBuffer out = buffer(LITTLE_ENDIAN);
    out.put(
        text(String.format(Locale.ROOT, preamble, channel + 1, pointFormat, (start + 5) * PERIOD)));
    putSamples(out, shortNames ? 1 : 2, 0, channel);
    return Arrays.copyOf(out.array(), out.position());
  }

  /** Channel c starts c * skew periods after the trigger. */
  static byte[] keysight(
      String mark, int segments, boolean byChannel, double skew, String... labels) {
    boolean wide = mark.endsWith("03");
    int waveforms = segments * labels.length;
    ByteBuffer out = buffer(LITTLE_ENDIAN).put(text(mark));
    out.position(wide ? 12 : 8).putInt(waveforms);
    for (int i = 0; i < waveforms; i++) {
      int channel = byChannel ? i / segments : i % labels.length;
      int k = byChannel ? i % segments : i / labels.length;
      int at = out.position();
      out.putInt(140).putInt(1).putInt(1).putInt(LENGTH).position(at + 32).putDouble(PERIOD);
      out.putDouble((mark.startsWith("RG") ? -1 : 1) * channel * skew * PERIOD).putInt(2);
      out.put(at + 112, text(labels[channel])).position(at + 128).putDouble(k / 4.0);
      out.putInt(segments > 1 ? k + 1 : 0).putInt(wide ? 16 : 12);
      out.putShort((short) 1).putShort((short) 4).putInt(4 * LENGTH);
      putSamples(out.position(out.position() + (wide ? 4 : 0)), 4, k, channel);
    }
    return Arrays.copyOf(out.array(), out.position());
  }
}
