package org.tamce.io.internal.scopebinary;

import java.io.IOException;
import java.util.List;
import org.tamce.common.Notices;
import org.tamce.common.bytes.InputFile;

/** The .wfm files of Tektronix's oscilloscopes. */
public final class TekWfmFormat extends ScopeBinaryFormat {

  @Override
  public String key() {
    return "tek-wfm";
  }

  @Override
  public String description() {
    return "Tektronix waveform (.wfm)";
  }

  @Override
  public boolean matchesHeader(InputFile head) throws IOException {
    return TekWfm.matches(head.bytes());
  }

  @Override
  List<StoredChannel> channels(InputFile file, Notices notices) throws IOException {
    return List.of(TekWfm.channel(file, notices));
  }
}
