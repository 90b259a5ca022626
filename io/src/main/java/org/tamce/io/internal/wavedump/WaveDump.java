package org.tamce.io.internal.wavedump;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tamce.common.MismatchException;
import org.tamce.common.Notices;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Field;
import org.tamce.io.internal.event.EventSource;
import org.tamce.io.internal.fadc.ChannelFile;
import org.tamce.io.internal.fadc.ChannelFileName;
import org.tamce.io.internal.fadc.ChannelFiles;
import org.tamce.io.internal.files.RunFile;
import org.tamce.io.internal.text.Lines;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

/** CAEN WaveDump: a file for each channel, in binary or text, with headers or without. */
public final class WaveDump {
  private static final List<Field> FIELDS = Field.integers("time_tag", "board", "pattern");

  private WaveDump() {}

  /** Returns whether a file has a name that WaveDump gives. */
  public static boolean isNamedSo(InputFile file) {
    return file.name().matches("(?i)(wave_?\\d+|TR_\\d_\\d)\\.(dat|txt)(\\.gz)?");
  }

  /** Returns whether some text has WaveDump's header lines. */
  public static boolean hasTextHeaders(InputFile file) throws IOException {
    return WaveDumpText.hasHeaders(file);
  }

  /** Returns how many sound binary headers follow one another from the start, up to a few. */
  public static int chainLength(ByteSource bytes) throws IOException {
    return WaveDumpBinary.LAYOUT.chainLength(bytes, WaveDumpBinary.firstSoundRecord(bytes));
  }

  /** Returns whether a binary file could be samples with no headers. */
  public static boolean mayBeBareSamples(ByteSource bytes) throws IOException {
    return BareSamples.objection(bytes, Optional.empty()).isEmpty();
  }

  /** Returns how a file joins the others of its run, given its start. */
  public static Optional<RunFile> part(InputFile head, Selection selection) throws IOException {
    Optional<RunFile> named = ChannelFileName.part(head);
    if (named.isPresent()) {
      return named;
    }
    ChannelFile records = records(head, selection);
    return Optional.of(
        new RunFile(
            "",
            records.namesChannels()
                ? ChannelFiles.storedChannels(records).stream()
                    .map(channel -> "ch" + channel)
                    .collect(Collectors.toSet())
                : Set.of(head.name())));
  }

  /** Opens the files of one run. */
  public static EventSource open(List<InputFile> files, Selection selection, Notices notices)
      throws IOException {
    List<ChannelFile> all = ChannelFiles.openAll(files, file -> records(file, selection), notices);
    boolean headers = all.stream().allMatch(ChannelFile::namesChannels);
    warnOfIdleOptions(files, headers, selection, notices);
    return ChannelFiles.join(all, headers ? FIELDS : List.of(), notices);
  }

  private static void warnOfIdleOptions(
      List<InputFile> files, boolean headers, Selection selection, Notices notices)
      throws IOException {
    for (Option<?> option : List.of(InputOptions.SHAPE, InputOptions.RECORD_LENGTH)) {
      if (headers && selection.has(option)) {
        notices.warning(
            "--" + option.name() + " has no effect, as the headers give the length of a record");
      }
    }
    if (!headers
        && selection.has(InputOptions.SHAPE)
        && selection.has(InputOptions.RECORD_LENGTH)) {
      notices.warning("--shape has no effect beside --record-length");
    }
    if (selection.has(InputOptions.SAMPLE_TYPE) && Lines.isText(files.get(0).bytes())) {
      notices.warning("--sample-type has no effect on a text file");
    }
  }

  private static ChannelFile records(InputFile file, Selection selection) throws IOException {
    if (file.bytes().size() == 0) {
      throw file.problem("it is empty");
    }
    return Lines.isText(file.bytes())
        ? new WaveDumpText(file, selection)
        : new WaveDumpBinary(file, selection);
  }

  /**
   * Returns the record length of a file with no headers.
   *
   * @param objection why the file cannot be bare samples, if it cannot
   */
  static int statedLength(InputFile file, Optional<String> objection, Selection selection)
      throws MismatchException {
    if (objection.isPresent()) {
      throw new MismatchException(
          file.message(
              "it has no WaveDump header at offset 0, and is not bare samples either: "
                  + objection.get()));
    }
    return selection
        .recordLength()
        .orElseThrow(
            () ->
                new MismatchException(
                    file.message(
                        "it has no sound WaveDump header at offset 0; if it was written without"
                            + " headers, give the samples in a record with --record-length N")));
  }
}
