package org.tamce.io.internal.drs4;

import java.io.IOException;
import org.tamce.common.bytes.ByteSource;
import org.tamce.io.input.Format;
import org.tamce.io.input.OpenInput;
import org.tamce.io.options.Selection;

/** The binary files of the PSI DRS4 evaluation board. */
public final class Drs4Format implements Format {

  @Override
  public String key() {
    return "drs4";
  }

  @Override
  public String description() {
    return "PSI DRS4";
  }

  @Override
  public boolean hasMagicNumber(ByteSource start) throws IOException {
    return start.holds(0, "DRS") && start.holds(4, "TIME");
  }

  @Override
  public OpenEvents open(OpenInput input, Selection given, boolean preview) throws IOException {
    return new OpenEvents(Drs4.open(input.first(), given, input.notices()), given);
  }
}
