package org.tamce.io.internal.scopebinary;

import java.io.IOException;
import java.util.List;
import org.tamce.common.Notices;
import org.tamce.common.bytes.InputFile;

/** The .isf files of Tektronix's oscilloscopes. */
public final class TekIsfFormat extends ScopeBinaryFormat {

  @Override
  public String key() {
    return "tek-isf";
  }

  @Override
  public String description() {
    return "Tektronix waveform (.isf)";
  }

  @Override
  public boolean matchesHeader(InputFile head) throws IOException {
    return TekIsf.matches(head.bytes());
  }

  @Override
  List<StoredChannel> channels(InputFile file, Notices notices) throws IOException {
    return TekIsf.channels(file, notices);
  }
}
