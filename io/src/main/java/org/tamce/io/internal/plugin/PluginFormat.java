package org.tamce.io.internal.plugin;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import org.tamce.common.DataException;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.input.Format;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.files.RunFile;
import org.tamce.io.options.Selection;
import org.tamce.io.spi.DataFile;
import org.tamce.io.spi.WaveformFormat;
import org.tamce.io.spi.WaveformSource;

/** A format of another jar, behind the interface of our own. */
public final class PluginFormat implements Format {
  private final WaveformFormat format;

  /** Wraps a format, and refuses a name that is malformed or that one of the others has. */
  public PluginFormat(WaveformFormat format, List<Format> others) {
    String name = format.name();
    if (!name.matches("[a-z0-9-]+")
        || others.stream().anyMatch(other -> other.key().equals(name))) {
      throw new ServiceConfigurationError(
          format.getClass().getName()
              + ": the name '"
              + name
              + "' is taken, or is not lower-case letters, digits and hyphens; change it");
    }
    this.format = format;
  }

  @Override
  public String key() {
    return format.name();
  }

  @Override
  public String description() {
    return format.description();
  }

  @Override
  public boolean matchesHeader(InputFile head) {
    try {
      return format.recognises(new FileView(head));
    } catch (IOException e) {
      // A file that is too short for this format's header may well be of another.
      return false;
    }
  }

  @Override
  public Optional<RunFile> part(InputFile head, Selection selection) throws IOException {
    return format.run(new FileView(head)).map(run -> new RunFile(run, Set.of(head.name())));
  }

  @Override
  public OpenEvents open(OpenInput input, Selection given, boolean preview) throws IOException {
    WaveformSource source =
        format.open(input.files().stream().<DataFile>map(FileView::new).toList());
    input.closeLater(source);
    return new OpenEvents(PluginEvents.of(source), given);
  }

  private record FileView(InputFile file) implements DataFile {
    @Override
    public String name() {
      return file.name();
    }

    @Override
    public long size() {
      return file.bytes().size();
    }

    @Override
    public ByteBuffer read(long position, int length) throws IOException {
      if (position < 0 || length < 0 || length > size() - position) {
        throw new DataException(
            "offset " + position + ": the file ends before " + length + " more bytes");
      }
      return file.bytes().readUpTo(position, length).order(ByteOrder.LITTLE_ENDIAN);
    }
  }
}
