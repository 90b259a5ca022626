package org.tamce.io.internal.scopebinary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.DataException;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.event.EventLimits;
import org.tamce.io.internal.scopebinary.StoredChannel.StoredSegment;

/**
 * A curve in Tektronix's internal save format, which is the scope's reply to WAVFRM?: settings as
 * text, and then a block of samples. Some scopes add the trace's envelope as a second curve.
 */
final class TekIsf {
  private static final int LONGEST_PREAMBLE = 4096;

  private final InputFile file;
  private final long offset;

  /** By the names in the file, which may be shortened down to those that are asked for here. */
  private final Map<String, String> settings = new LinkedHashMap<>();

  private long samplesAt;
  private long bytes;

  private TekIsf(InputFile file, long offset) throws IOException {
    this.file = file;
    this.offset = offset;
    String text = ISO_8859_1.decode(file.bytes().readUpTo(offset, LONGEST_PREAMBLE)).toString();
    Matcher setting =
        Pattern.compile("[;\\s]*+(?::\\w++:|:)?+(\\w++) ++(\"[^\"]*+\"|[^;#\\r\\n]*+)")
            .matcher(text);
    while (setting.lookingAt()) {
      if (setting.group(1).startsWith("CURV")) {
        findBlock(text, setting.end());
        return;
      }
      // PT_ORDER would be taken for PT_O, which is short for PT_OFF.
      if (!setting.group(1).startsWith("PT_OR")) {
        settings.put(setting.group(1), setting.group(2).replace("\"", "").strip());
      }
      setting.region(setting.end(), text.length());
    }
    throw corrupt("its settings do not lead to a curve");
  }

  static boolean matches(ByteSource head) throws IOException {
    return startsAt(head, 0);
  }

  private static boolean startsAt(ByteSource bytes, long offset) throws IOException {
    return bytes.holds(offset, ":WFMP") || bytes.holds(offset, ":WFMO");
  }

  static List<StoredChannel> channels(InputFile file, Notices notices) throws IOException {
    if (!matches(file.bytes())) {
      throw file.problem("it does not start with :WFMPRE or :WFMOUTPRE; check --format");
    }
    List<StoredChannel> channels = new ArrayList<>();
    long position = 0;
    for (int curves = 1; startsAt(file.bytes(), position); curves++) {
      EventLimits.checkShape(curves, 1);
      TekIsf curve = new TekIsf(file, position);
      if (curve.holdsSamples()) {
        channels.add(curve.channel(notices));
      }
      position = curve.samplesAt + curve.bytes;
      position += file.bytes().holds(position, "\n") || file.bytes().holds(position, ";") ? 1 : 0;
    }
    if (channels.isEmpty()) {
      throw Headers.notSamples(file, "an envelope, as peak detection gives, or a spectrum");
    }
    Headers.checkEnd(file, position, notices);
    return channels;
  }

  /** A block starts with #, the number of digits in its length, and that length in bytes. */
  private void findBlock(String text, int at) throws DataException {
    if (find("ENC").orElse("").startsWith("ASC")) {
      throw file.problem(
          "its samples are text, which cannot be read; send DATA:ENCDG RIBINARY before CURVE?");
    }
    Matcher block = Pattern.compile("#([1-9])(\\d+)").matcher(text).region(at, text.length());
    if (!block.lookingAt() || block.group(2).length() < Integer.parseInt(block.group(1))) {
      throw corrupt("its curve has no length");
    }
    int digits = Integer.parseInt(block.group(1));
    bytes = Long.parseLong(block.group(2).substring(0, digits));
    samplesAt = offset + block.start(2) + digits;
  }

  private DataException corrupt(String cause) {
    return Headers.corrupt(file, offset, cause);
  }

  private Optional<String> find(String name) {
    return settings.entrySet().stream()
        .filter(setting -> setting.getKey().startsWith(name))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private String text(String name) throws DataException {
    return find(name).orElseThrow(() -> corrupt("it has no " + name));
  }

  private double number(String name) throws DataException {
    try {
      return Double.parseDouble(text(name));
    } catch (NumberFormatException e) {
      throw corrupt("its " + name + " is " + Problems.quote(text(name)));
    }
  }

  private boolean holdsSamples() {
    return find("PT_F").orElse("Y").equals("Y") && !find("XUN").orElse("").equalsIgnoreCase("Hz");
  }

  private NumberType type() throws DataException {
    String code = text("BN_F") + text("BYT_N");
    return switch (code) {
      case "RI1" -> NumberType.INT8;
      case "RI2" -> NumberType.INT16;
      case "RI4" -> NumberType.INT32;
      case "RP1" -> NumberType.UINT8;
      case "RP2" -> NumberType.UINT16;
      case "RP4" -> NumberType.UINT32;
      case "FP4" -> NumberType.FLOAT32;
      default -> throw corrupt("its kind and size of samples are " + Problems.quote(code));
    };
  }

  private ByteOrder order() throws DataException {
    return switch (text("BYT_O")) {
      case "MSB" -> ByteOrder.BIG_ENDIAN;
      case "LSB" -> ByteOrder.LITTLE_ENDIAN;
      default -> throw corrupt("its byte order is neither MSB nor LSB");
    };
  }

  private StoredChannel channel(Notices notices) throws DataException {
    NumberType type = type();
    ByteOrder order = order();
    long length = bytes / type.size();
    if (length == 0 || bytes % type.size() != 0 || number("NR_P") != (double) length) {
      throw corrupt("its counts of samples and bytes do not agree");
    }
    double period = number("XIN");
    Headers.checkPeriod(file, offset, period);
    double start = optionalNumber("XZE") - optionalNumber("PT_O") * period;
    return new StoredChannel(
        file,
        find("WFI").orElse("").split(",", -1)[0],
        period,
        length,
        1,
        Headers.wholeRecords(file, samplesAt, bytes, 1, notices),
        Double.NaN,
        index ->
            Optional.of(
                new StoredSegment(
                    Numbers.of(type, file.bytes().read(samplesAt, (int) bytes).order(order)),
                    start,
                    0)));
  }

  private double optionalNumber(String name) throws DataException {
    return find(name).isPresent() ? number(name) : 0;
  }
}
