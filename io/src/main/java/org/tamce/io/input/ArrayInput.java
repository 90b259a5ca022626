package org.tamce.io.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.tamce.analysis.Event;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.Storage;
import org.tamce.io.internal.plugin.PluginFormat;
import org.tamce.io.spi.DataFile;
import org.tamce.io.spi.WaveformFormat;
import org.tamce.io.spi.WaveformSource;

/** Events in memory as an input, so that a job treats them exactly as those of a file. */
public final class ArrayInput implements WaveformFormat, WaveformSource {
  private static final String NAME = "arrays";

  private final List<Event> events;

  private ArrayInput(List<Event> events) {
    this.events = events;
  }

  /** Returns the input that has some events. */
  public static Input of(List<Event> events) {
    return new Input(
        List.of(Path.of(NAME)), new PluginFormat(new ArrayInput(events), List.of()), new NoFiles());
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return NAME;
  }

  @Override
  public boolean recognises(DataFile start) {
    return false;
  }

  @Override
  public WaveformSource open(List<DataFile> files) {
    return this;
  }

  @Override
  public List<Integer> channels() {
    return events.stream()
        .flatMapToInt(event -> Arrays.stream(event.channels()))
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }

  @Override
  public OptionalLong eventCount() {
    return OptionalLong.of(events.size());
  }

  @Override
  public OptionalLong read(long entry, Event into) {
    into.copyFrom(events.get((int) entry));
    return OptionalLong.of(entry);
  }

  /** Every input has a file, and this one's is empty. */
  private static final class NoFiles implements Storage {
    @Override
    public ByteSource open(Path file) {
      return ByteSource.of(new byte[0]);
    }

    @Override
    public long size(Path file) {
      return 0;
    }

    @Override
    public boolean exists(Path path) {
      return false;
    }

    @Override
    public List<Path> children(Path folder) {
      return List.of();
    }

    @Override
    public boolean isFolder(Path path) {
      return false;
    }

    @Override
    public List<Path> files(Path folder) {
      return List.of();
    }

    @Override
    public String address(Path file) {
      return NAME;
    }
  }
}
