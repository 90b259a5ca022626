package org.tamce.io.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.tamce.common.OptionValues;
import org.tamce.io.InputOptions;
import org.tamce.io.internal.plugin.PluginFormat;
import org.tamce.io.options.Selection;
import org.tamce.io.spi.WaveformFormat;

/** The formats that can be read: our own, and then those of other jars on the class path. */
public final class Formats {
  private static final List<Format> ALL = load();

  private Formats() {}

  private static List<Format> load() {
    List<Format> formats = new ArrayList<>();
    ServiceLoader.load(Format.class, Format.class.getClassLoader()).forEach(formats::add);
    // Spark puts the jars of --jars on the context class loader.
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    for (WaveformFormat added :
        ServiceLoader.load(
            WaveformFormat.class, seesUs(context) ? context : Format.class.getClassLoader())) {
      formats.add(new PluginFormat(added, formats));
    }
    return List.copyOf(formats);
  }

  private static boolean seesUs(@Nullable ClassLoader loader) {
    try {
      return Class.forName(WaveformFormat.class.getName(), false, loader) == WaveformFormat.class;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** Returns all formats. There is one instance of each. */
  public static List<Format> all() {
    return ALL;
  }

  /** Returns the names that {@code --format} takes. */
  public static List<String> names() {
    return ALL.stream().map(Format::key).toList();
  }

  /**
   * Returns the format of a name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Format named(String name) {
    return ALL.get(names().indexOf(OptionValues.word(name, names())));
  }

  /** Returns the format that {@code --format} names, if it was given. */
  public static Optional<Format> stated(Selection selection) {
    return selection.text(InputOptions.FORMAT).map(Formats::named);
  }
}
