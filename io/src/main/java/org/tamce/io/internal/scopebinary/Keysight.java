package org.tamce.io.internal.scopebinary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.common.bytes.Window;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.io.internal.event.EventLimits;
import org.tamce.io.internal.scope.ScopeFileName;
import org.tamce.io.internal.scopebinary.StoredChannel.StoredSegment;

/**
 * A Keysight, Agilent or Rigol file: a count, and that many {@link KeysightWaveform}s. Segments may
 * come channel by channel or trigger by trigger. Either way a channel's are evenly spaced in the
 * file, so one pass over the headers finds them all and needs no memory for each.
 */
final class Keysight {
  private static final int SHORT_FILE_HEADER = 12;
  private static final int LONG_FILE_HEADER = 16;

  /** Some firmware of the MSO5000 writes this period, and bytes where the header says floats. */
  private static final double RIGOL_PLACEHOLDER_PERIOD = 1e-12;

  private final InputFile file;
  private final boolean rigol;
  private final int start;
  private final long count;
  private final Window window;
  private final List<ChannelSegments> found = new ArrayList<>();
  private boolean damaged;

  /** The segments of one channel. */
  private static final class ChannelSegments {
    private final KeysightWaveform first;
    private KeysightWaveform last;
    private long segments = 1;

    /** From a segment to the next, in bytes; 0 until there are two. */
    private long stride;

    ChannelSegments(KeysightWaveform first) {
      this.first = first;
      last = first;
    }

    /** Takes a waveform if it is where a later segment must be. */
    boolean add(KeysightWaveform next) {
      if (!first.resembles(next) || next.index() <= last.index()) {
        return false;
      }
      long steps = next.index() - first.index();
      long distance = next.at() - first.at();
      if (distance % steps != 0
          || distance / steps < first.end() - first.at()
          || (stride > 0 && distance / steps != stride)) {
        return false;
      }
      stride = distance / steps;
      last = next;
      segments++;
      return true;
    }
  }

  private Keysight(InputFile file) throws IOException {
    this.file = file;
    if (!matches(file.bytes())) {
      throw file.problem("it does not start with AG or RG and a version; check --format");
    }
    rigol = file.bytes().holds(0, "RG");
    start = file.bytes().holds(2, "03") ? LONG_FILE_HEADER : SHORT_FILE_HEADER;
    ByteBuffer header = Headers.read(file, 0, start).order(ByteOrder.LITTLE_ENDIAN);
    count = Integer.toUnsignedLong(header.getInt(start - Integer.BYTES));
    window = new Window(file.bytes());
  }

  /** The top byte of the count, or of a long file size, is zero; in text it would not be. */
  static boolean matches(ByteSource head) throws IOException {
    ByteBuffer start = head.readUpTo(0, SHORT_FILE_HEADER);
    return (head.holds(0, "AG") || head.holds(0, "RG"))
        && start.limit() == SHORT_FILE_HEADER
        && Character.isDigit(start.get(2))
        && Character.isDigit(start.get(3))
        && start.get(SHORT_FILE_HEADER - 1) == 0;
  }

  /** Returns whether a file has one waveform, or segments and a channel in its name. */
  static boolean mayBeOneChannel(InputFile head) throws IOException {
    Keysight bin = new Keysight(head);
    return bin.count == 1
        || (!bin.rigol && bin.first().index() > 0 && ScopeFileName.of(head.name()).isPresent());
  }

  static List<StoredChannel> channels(InputFile file, Notices notices) throws IOException {
    Keysight bin = new Keysight(file);
    bin.findWaveforms(notices);
    List<ChannelSegments> sampled =
        bin.found.stream().filter(one -> one.first.holdsSamples()).toList();
    if (sampled.isEmpty()) {
      throw Headers.notSamples(file, "only digital lines, peak-detect data, histograms or spectra");
    }
    for (ChannelSegments other : bin.found) {
      if (!other.first.holdsSamples()) {
        notices.warning(
            file.message(
                Problems.quote(other.first.label())
                    + " holds digital lines, peak-detect data, a histogram or a spectrum, and is"
                    + " left out"));
      }
    }
    return bin.channels(sampled, notices);
  }

  private List<StoredChannel> channels(List<ChannelSegments> sampled, Notices notices)
      throws IOException {
    // A stored trace has one segment, however many the channels have.
    List<ChannelSegments> live =
        sampled.stream().filter(one -> !StoredChannel.isDerived(one.first.label())).toList();
    List<ChannelSegments> counted = live.isEmpty() ? sampled : live;
    long lowest = counted.stream().mapToLong(one -> one.first.index()).min().orElseThrow();
    long highest = counted.stream().mapToLong(one -> one.last.index()).max().orElseThrow();
    long segments = highest - lowest + 1;
    if (segments > Math.min(count, file.bytes().size() / KeysightWaveform.LEAST_BYTES)) {
      throw Headers.corrupt(file, start, "the segments' numbers exceed their count");
    }
    if (!damaged && counted.stream().anyMatch(one -> one.segments < segments)) {
      notices.damage(file.message("its channels do not all have the same segments"));
    }
    return sampled.stream().map(one -> channel(one, lowest, segments)).toList();
  }

  private KeysightWaveform first() throws IOException {
    KeysightWaveform first =
        KeysightWaveform.read(window, start, file.bytes().size())
            .filter(waveform -> count > 0)
            .orElseThrow(() -> Headers.corrupt(file, start, "it describes no waveform"));
    if (rigol && first.period() == RIGOL_PLACEHOLDER_PERIOD) {
      throw file.problem(
          "Rigol's firmware wrote a header that does not describe the samples; save the traces as"
              + " CSV on the oscilloscope");
    }
    return first;
  }

  /** After a corrupt header, the next is looked for where a waveform like the last would end. */
  private void findWaveforms(Notices notices) throws IOException {
    long size = file.bytes().size();
    long position = start;
    long usualBytes = first().end() - start;
    boolean lost = false;
    for (long left = count; left > 0; left--) {
      Optional<KeysightWaveform> next = KeysightWaveform.read(window, position, size);
      boolean sound = next.isPresent() && add(next.get());
      usualBytes = sound ? next.get().end() - position : usualBytes;
      damaged |= !sound || position + usualBytes > size;
      if (position + usualBytes > size) {
        notices.damage(file.cutRecord(position));
        return;
      }
      if (!sound && !lost) {
        notices.damage(
            file.message(
                "the header at offset "
                    + position
                    + " is corrupt, and the waveforms up to the next valid one are left out"));
      }
      lost = !sound;
      position += usualBytes;
    }
    Headers.checkEnd(file, position, notices);
  }

  /** A label that is known already starts a channel only for a segment that is known too. */
  private boolean add(KeysightWaveform waveform) throws IOException {
    for (ChannelSegments series : found) {
      if (series.add(waveform)) {
        return true;
      }
    }
    if (found.stream()
        .anyMatch(
            series ->
                series.first.label().equals(waveform.label())
                    && series.first.index() != waveform.index())) {
      return false;
    }
    EventLimits.checkShape(found.size() + 1L, 1);
    found.add(new ChannelSegments(waveform));
    return true;
  }

  private StoredChannel channel(ChannelSegments series, long lowest, long segments) {
    Window own = new Window(file.bytes());
    boolean cut = series.last.end() > file.bytes().size();
    return new StoredChannel(
        file,
        series.first.label(),
        series.first.period(),
        series.first.points(),
        segments,
        series.last.index() - lowest + (cut ? 0 : 1),
        Double.NaN,
        index -> segment(series, lowest + index, own));
  }

  /** Rigol's scopes store the time from the first sample to the trigger, with the other sign. */
  private Optional<StoredSegment> segment(ChannelSegments series, long index, Window own)
      throws IOException {
    long at = series.first.at() + (index - series.first.index()) * series.stride;
    Optional<KeysightWaveform> read =
        KeysightWaveform.read(own, at, file.bytes().size())
            .filter(waveform -> waveform.index() == index && series.first.resembles(waveform));
    if (read.isEmpty()) {
      return Optional.empty();
    }
    KeysightWaveform waveform = read.get();
    ByteBuffer samples = own.at(waveform.samplesAt(), (int) waveform.points() * Float.BYTES);
    return Optional.of(
        new StoredSegment(
            Numbers.of(NumberType.FLOAT32, samples),
            rigol ? -waveform.origin() : waveform.origin(),
            waveform.timeTag()));
  }
}
