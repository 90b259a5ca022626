package org.tamce.io.internal.wavedump2;

import java.io.IOException;
import java.util.Optional;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.input.Format;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.files.RunFile;
import org.tamce.io.options.Selection;

/** The binary files of CAEN WaveDump 2. */
public final class WaveDump2Format implements Format {

  @Override
  public String key() {
    return "wavedump2";
  }

  @Override
  public String description() {
    return "CAEN WaveDump 2";
  }

  @Override
  public double recordsMatched(ByteSource head) throws IOException {
    return WaveDump2.chainLength(head);
  }

  @Override
  public Optional<RunFile> part(InputFile head, Selection selection) throws IOException {
    return WaveDump2.part(head);
  }

  @Override
  public OpenEvents open(OpenInput input, Selection given, boolean preview) throws IOException {
    return new OpenEvents(WaveDump2.open(input.files(), input.notices()), given);
  }
}
