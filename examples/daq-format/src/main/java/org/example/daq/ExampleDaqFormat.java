package org.example.daq;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.tamce.analysis.Event;
import org.tamce.io.spi.DataFile;
import org.tamce.io.spi.WaveformFormat;
import org.tamce.io.spi.WaveformSource;

/**
 * A made-up, little-endian DAQ format. The header has the text {@code XDAQ}, the numbers of
 * channels and of samples (uint16 each), and the sample rate in Hz (float64). Each event has its id
 * (int64), and then the samples (int16) of one channel after the other.
 */
public final class ExampleDaqFormat implements WaveformFormat {
  private static final ByteBuffer MAGIC = StandardCharsets.US_ASCII.encode("XDAQ");
  private static final int HEADER_BYTES = 16;

  @Override
  public String name() {
    return "xdaq";
  }

  @Override
  public String description() {
    return "Example DAQ";
  }

  @Override
  public boolean recognises(DataFile start) throws IOException {
    return start.size() >= HEADER_BYTES && start.read(0, 4).equals(MAGIC);
  }

  @Override
  public WaveformSource open(List<DataFile> files) throws IOException {
    DataFile file = files.get(0);
    if (!recognises(file)) {
      throw new IOException("it does not start with an XDAQ header");
    }
    ByteBuffer header = file.read(0, HEADER_BYTES);
    int channels = Short.toUnsignedInt(header.getShort(4));
    int length = Short.toUnsignedInt(header.getShort(6));
    double rate = header.getDouble(8);
    if (channels > Event.MAX_CHANNELS || !(rate > 0 && Double.isFinite(rate))) {
      throw new IOException("its header is corrupt");
    }
    return new DaqEvents(file, channels, length, rate);
  }

  private record DaqEvents(DataFile file, int channelCount, int length, double rate)
      implements WaveformSource {
    @Override
    public List<Integer> channels() {
      return IntStream.range(0, channelCount).boxed().toList();
    }

    @Override
    public OptionalDouble sampleRate() {
      return OptionalDouble.of(rate);
    }

    @Override
    public OptionalLong eventCount() {
      // A last event that is cut short counts too, so that it is reported as damaged.
      return OptionalLong.of((file.size() - HEADER_BYTES + eventBytes() - 1) / eventBytes());
    }

    @Override
    public OptionalLong read(long entry, Event into) throws IOException {
      ByteBuffer bytes = file.read(HEADER_BYTES + entry * eventBytes(), eventBytes());
      long id = bytes.getLong();
      into.reshape(IntStream.range(0, channelCount).toArray(), length);
      for (int row = 0; row < channelCount; row++) {
        double[] samples = into.samples(row);
        for (int n = 0; n < length; n++) {
          samples[n] = bytes.getShort();
        }
      }
      return OptionalLong.of(id);
    }

    private int eventBytes() {
      return Long.BYTES + Short.BYTES * channelCount * length;
    }
  }
}
