package org.tamce.io.input;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.tamce.common.bytes.InputFile;
import org.tamce.io.InputOptions;
import org.tamce.io.internal.fadc.Compass;
import org.tamce.io.internal.fadc.Part;
import org.tamce.io.internal.fadc.Scope;
import org.tamce.io.internal.fadc.WaveDump;
import org.tamce.io.internal.fadc.WaveDump2;
import org.tamce.io.options.Selection;
import org.tamce.option.Option;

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
    return selection.text(InputOptions.FORMAT).map(key -> values()[Formats.names().indexOf(key)]);
  }

  /** Returns whether an option means anything for this format. */
  boolean takes(Option<?> option) {
    return switch (option.name()) {
      case "tree", "channel-trees" -> this == ROOT;
      case "waveforms",
          "event-id",
          "channel-id",
          "time",
          "time-unit",
          "length",
          "mask",
          "truth",
          "sample-axis",
          "board-id" ->
          this == ROOT || this == NPY;
      case "shape" -> this == ROOT || this == NPY || this == WAVEDUMP;
      case "coincidence" -> this == ROOT || this == NPY || this == COMPASS;
      case "record-length", "sample-type" -> this == WAVEDUMP;
      default -> true;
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
