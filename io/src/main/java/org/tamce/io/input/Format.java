package org.tamce.io.input;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tamce.common.OptionValues;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.internal.fadc.Compass;
import org.tamce.io.internal.fadc.Part;
import org.tamce.io.internal.fadc.Scope;
import org.tamce.io.internal.fadc.WaveDump;
import org.tamce.io.internal.fadc.WaveDump2;
import org.tamce.io.options.InputOption;
import org.tamce.io.options.Selection;
import org.tamce.option.OptionSet;

/** The formats that events are read from. */
public enum Format {
  ROOT("ROOT"),
  NPY("NumPy array"),
  CSV("CSV, a row for each event and channel"),
  SCOPE("text table, a column for each channel"),
  WAVEDUMP("CAEN WaveDump"),
  WAVEDUMP2("CAEN WaveDump 2"),
  COMPASS("CAEN CoMPASS"),
  DRS4("PSI DRS4"),
  AUGER("Pierre Auger Open Data");

  private final String description;

  Format(String description) {
    this.description = description;
  }

  /** Returns the name that {@code --format} takes. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns a name for people. */
  public String description() {
    return description;
  }

  /** Returns the format that {@code --format} names, if it was given. */
  public static Optional<Format> stated(Selection selection) {
    List<String> keys = Arrays.stream(values()).map(Format::key).toList();
    return selection
        .text(InputOption.FORMAT)
        .map(text -> OptionValues.parse("format", text, word -> OptionValues.word(word, keys)))
        .map(key -> values()[keys.indexOf(key)]);
  }

  /** Returns the input options among some, checked as far as they can be without a file. */
  public static Selection selection(OptionSet options) {
    Map<InputOption, String> given = new EnumMap<>(InputOption.class);
    for (InputOption option : InputOption.values()) {
      options.find(option.option()).ifPresent(text -> given.put(option, text));
    }
    stated(new Selection(given)).ifPresent(format -> given.put(InputOption.FORMAT, format.key()));
    return new Selection(given);
  }

  /** Returns whether an option means anything for this format. */
  boolean takes(InputOption option) {
    return switch (option) {
      case TREE, CHANNEL_TREES -> this == ROOT;
      case WAVEFORMS, EVENT_ID, CHANNEL_ID, TIME, TIME_UNIT, LENGTH, MASK, TRUTH ->
          this == ROOT || this == NPY;
      case SAMPLE_AXIS, BOARD_ID -> this == ROOT || this == NPY;
      case SHAPE -> this == ROOT || this == NPY || this == WAVEDUMP;
      case COINCIDENCE -> this == ROOT || this == NPY || this == COMPASS;
      case RECORD_LENGTH, SAMPLE_TYPE -> this == WAVEDUMP;
      case FORMAT,
          SAMPLE_RATE,
          CHANNELS,
          ENTRIES,
          SAMPLES,
          MISSING_VALUE,
          SATURATION,
          DECIMAL,
          KEEP ->
          true;
    };
  }

  /** Returns how a file joins others into one input, for the formats that spread a run so. */
  Optional<Part> part(InputFile head, Selection selection) throws IOException {
    return switch (this) {
      case WAVEDUMP -> WaveDump.part(head, selection);
      case WAVEDUMP2 -> WaveDump2.part(head);
      case COMPASS -> Compass.part(head, selection);
      case SCOPE -> Scope.part(head, selection);
      default -> Optional.empty();
    };
  }
}
