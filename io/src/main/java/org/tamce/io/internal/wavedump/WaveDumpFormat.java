package org.tamce.io.internal.wavedump;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tamce.common.MismatchException;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Format;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.files.Recognition;
import org.tamce.io.internal.files.RunFile;
import org.tamce.io.internal.text.Lines;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/** The binary and text files of CAEN WaveDump, with or without headers. */
public final class WaveDumpFormat implements Format {
  private static final int LINES_LOOKED_AT = 200;
  private static final Pattern ONE_NUMBER =
      Pattern.compile("\"?[+-]?\\d+([.,]\\d+)?([eE][+-]?\\d+)?\"?[,;]*");

  @Override
  public String key() {
    return "wavedump";
  }

  @Override
  public String description() {
    return "CAEN WaveDump";
  }

  @Override
  public Set<Option<?>> options() {
    return Set.of(InputOptions.SHAPE, InputOptions.RECORD_LENGTH, InputOptions.SAMPLE_TYPE);
  }

  @Override
  public boolean usesDecimalMark() {
    return true;
  }

  @Override
  public int textRank() {
    return 1;
  }

  @Override
  public boolean matchesText(InputFile head, Selection selection) throws IOException {
    return WaveDump.hasTextHeaders(head) || (matchesName(head, selection) && isOneColumn(head));
  }

  @Override
  public double recordsMatched(ByteSource head) throws IOException {
    return WaveDump.chainLength(head);
  }

  @Override
  public boolean matchesName(InputFile head, Selection selection) {
    return WaveDump.isNamedSo(head) || selection.recordLength().isPresent();
  }

  @Override
  public void checkStated(InputFile head) throws IOException {
    // Any bytes can pass for WaveDump without headers, so what the file shows itself comes first.
    Optional<Format> shown = Recognition.byStart(head);
    if (shown.isPresent()) {
      throw new MismatchException(
          "it is not WaveDump but " + shown.get().description() + "; leave out --format");
    }
  }

  @Override
  public Optional<String> advice(ByteSource head) throws IOException {
    return WaveDump.mayBeBareSamples(head)
        ? Optional.of("for WaveDump without headers give --record-length N")
        : Optional.empty();
  }

  @Override
  public Optional<RunFile> part(InputFile head, Selection selection) throws IOException {
    return WaveDump.part(head, selection);
  }

  @Override
  public OpenEvents open(OpenInput input, Selection given, boolean preview) throws IOException {
    return new OpenEvents(WaveDump.open(input.files(), given, input.notices()), given);
  }

  /** Whether most of the first lines hold one number each, as WaveDump's text does. */
  private static boolean isOneColumn(InputFile head) throws IOException {
    Lines lines = new Lines(head);
    int balance = 0;
    for (int seen = 0; seen < LINES_LOOKED_AT && lines.next(); seen++) {
      balance += ONE_NUMBER.matcher(lines.text()).matches() ? 1 : -1;
    }
    return balance >= 0;
  }
}
