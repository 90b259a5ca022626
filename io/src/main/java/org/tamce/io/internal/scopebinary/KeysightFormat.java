package org.tamce.io.internal.scopebinary;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tamce.common.Notices;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.internal.files.RunFile;
import org.tamce.io.options.Selection;

/** The .bin files of Keysight's and Agilent's oscilloscopes, and Rigol's of the same layout. */
public final class KeysightFormat extends ScopeBinaryFormat {

  @Override
  public String key() {
    return "keysight";
  }

  @Override
  public String description() {
    return "Keysight or Rigol waveform (.bin)";
  }

  @Override
  public boolean matchesHeader(InputFile head) throws IOException {
    return Keysight.matches(head.bytes());
  }

  /** The start of a file of long waveforms shows one channel, however many follow. */
  @Override
  public Optional<RunFile> part(InputFile head, Selection selection) throws IOException {
    return Keysight.mayBeOneChannel(head) ? super.part(head, selection) : Optional.empty();
  }

  @Override
  List<StoredChannel> channels(InputFile file, Notices notices) throws IOException {
    return Keysight.channels(file, notices);
  }
}
