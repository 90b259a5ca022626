package org.tamce.io.internal.compass;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Format;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.files.RunFile;
import org.tamce.io.internal.table.Suggestions;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/** The binary and CSV lists of hits of CAEN CoMPASS. */
public final class CompassFormat implements Format {
  /** Its magic number is short: it outweighs one record of another format, but not two. */
  private static final double WORTH_OF_MAGIC_NUMBER = 1.5;

  @Override
  public String key() {
    return "compass";
  }

  @Override
  public String description() {
    return "CAEN CoMPASS";
  }

  @Override
  public Set<Option<?>> options() {
    return Set.of(InputOptions.COINCIDENCE);
  }

  @Override
  public boolean usesDecimalMark() {
    return true;
  }

  @Override
  public int textRank() {
    return 2;
  }

  @Override
  public boolean matchesText(InputFile head, Selection selection) throws IOException {
    return Compass.isCsv(head);
  }

  @Override
  public double recordsMatched(ByteSource head) throws IOException {
    int records = Compass.chainLength(head);
    if (records >= 2) {
      return records;
    }
    return Compass.hasMark(head) ? WORTH_OF_MAGIC_NUMBER : 0;
  }

  @Override
  public Optional<RunFile> part(InputFile head, Selection selection) throws IOException {
    return Compass.part(head, selection);
  }

  @Override
  public Map<Path, Path> continuations(Map<Path, RunFile> files) {
    return CompassParts.continued(files);
  }

  @Override
  public Optional<String> continuationPrefix(Path file) {
    return Optional.of(CompassParts.stem(file));
  }

  @Override
  public Suggestions suggest(OpenInput input, Selection given) {
    Selection window = Selection.of(InputOptions.COINCIDENCE, Compass.DEFAULT_COINCIDENCE);
    return Suggestions.plain(List.of(), List.of(given.orElse(window)));
  }

  @Override
  public OpenEvents open(OpenInput input, Selection given, boolean preview) throws IOException {
    return new OpenEvents(Compass.open(input.files(), given, input.notices()), given);
  }
}
