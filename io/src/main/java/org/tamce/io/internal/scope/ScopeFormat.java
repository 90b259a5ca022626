package org.tamce.io.internal.scope;

import java.io.IOException;
import java.util.Optional;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.input.Format;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.files.RunFile;
import org.tamce.io.options.Selection;

/** A text table with a column for each channel, as oscilloscopes export it. */
public final class ScopeFormat implements Format {

  @Override
  public String key() {
    return "scope";
  }

  @Override
  public String description() {
    return "text table, a column for each channel";
  }

  @Override
  public boolean usesDecimalMark() {
    return true;
  }

  @Override
  public int textRank() {
    return 4;
  }

  @Override
  public boolean matchesText(InputFile head, Selection selection) throws IOException {
    return true;
  }

  @Override
  public boolean isFallback() {
    return true;
  }

  @Override
  public Optional<RunFile> part(InputFile head, Selection selection) throws IOException {
    return Scope.part(head, selection);
  }

  @Override
  public OpenEvents open(OpenInput input, Selection given, boolean preview) throws IOException {
    return new OpenEvents(Scope.open(input.files(), given, input.notices()), given);
  }
}
