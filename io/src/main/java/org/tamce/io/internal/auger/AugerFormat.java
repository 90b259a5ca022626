package org.tamce.io.internal.auger;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.tamce.common.DataException;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.input.Format;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.files.Recognition;
import org.tamce.io.internal.text.Lines;
import org.tamce.io.options.Selection;

/** The Pierre Auger Open Data: the JSON file of a shower, or a zip of them. */
public final class AugerFormat implements Format {

  @Override
  public String key() {
    return "auger";
  }

  @Override
  public String description() {
    return "Pierre Auger Open Data";
  }

  @Override
  public boolean matchesArchive(ByteSource head) throws IOException {
    return Auger.isZip(head);
  }

  @Override
  public boolean matchesText(InputFile head, Selection selection) throws IOException {
    Lines lines = new Lines(head);
    if (!lines.next() || !lines.text().startsWith("{")) {
      return false;
    }
    String start =
        StandardCharsets.ISO_8859_1
            .decode(head.bytes().readUpTo(0, Recognition.HEAD_BYTES))
            .toString();
    if (!Pattern.compile("(?i)\"(stations|sdrec|info)\"").matcher(start).find()) {
      throw new DataException("it is JSON with no \"stations\", so not an Auger event file");
    }
    return true;
  }

  @Override
  public List<String> alwaysKept() {
    // A row means little without them.
    return List.of("station", "sat");
  }

  @Override
  public OpenEvents open(OpenInput input, Selection given, boolean preview) throws IOException {
    return new OpenEvents(Auger.open(input.first(), input.notices(), input::closeLater), given);
  }
}
