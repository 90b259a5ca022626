package org.tamce.io.internal.scopebinary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tamce.common.Notices;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.input.Format;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.files.RunFile;
import org.tamce.io.options.Selection;

/** A format whose files each hold some channels of one acquisition. */
abstract class ScopeBinaryFormat implements Format {
  /** Returns the channels of a file, of which there is at least one. It reads no segment. */
  abstract List<StoredChannel> channels(InputFile file, Notices notices) throws IOException;

  @Override
  public Optional<RunFile> part(InputFile head, Selection selection) throws IOException {
    List<StoredChannel> channels = channels(head, Notices.IGNORED);
    return channels.size() == 1 ? Acquisition.part(channels.get(0)) : Optional.empty();
  }

  @Override
  public OpenEvents open(OpenInput input, Selection given, boolean preview) throws IOException {
    List<StoredChannel> channels = new ArrayList<>();
    for (InputFile file : input.files()) {
      channels.addAll(channels(file, input.notices()));
    }
    return new OpenEvents(Acquisition.open(input.files(), channels, given, input.notices()), given);
  }
}
