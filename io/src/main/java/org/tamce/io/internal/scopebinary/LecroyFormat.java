package org.tamce.io.internal.scopebinary;

import java.io.IOException;
import java.util.List;
import org.tamce.common.Notices;
import org.tamce.common.bytes.InputFile;

/** The .trc files of LeCroy's oscilloscopes. */
public final class LecroyFormat extends ScopeBinaryFormat {

  @Override
  public String key() {
    return "lecroy";
  }

  @Override
  public String description() {
    return "LeCroy trace (.trc)";
  }

  @Override
  public boolean matchesHeader(InputFile head) throws IOException {
    return Lecroy.matches(head.bytes());
  }

  @Override
  List<StoredChannel> channels(InputFile file, Notices notices) throws IOException {
    return List.of(Lecroy.channel(file, notices));
  }
}
