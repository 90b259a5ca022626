package org.tamce.io.spi;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * An input format that a jar adds. Name the class in the jar's {@code
 * META-INF/services/org.tamce.io.spi.WaveformFormat}, and give it a public constructor without
 * parameters. One instance serves all files and threads. Methods that later releases add will have
 * defaults.
 */
public interface WaveformFormat {
  /** Returns the name that {@code --format} takes: lower-case letters, digits and hyphens. */
  String name();

  /** Returns a short name for people, which {@code inspect} and messages show. */
  String description();

  /**
   * Returns whether a file is of this format. It is asked about files of other formats too.
   *
   * @param start the first MiB of the file, or all of a shorter one
   */
  boolean recognises(DataFile start) throws IOException;

  /**
   * Returns the name of the run that a file belongs to. The files of one folder that have the same
   * run are one input. By default, each file is an input.
   *
   * @param start the first MiB of the file, or all of a shorter one
   */
  default Optional<String> run(DataFile start) throws IOException {
    return Optional.empty();
  }

  /**
   * Opens the files of one input. They stay open until the source has been closed.
   *
   * @throws IOException with the cause; the name of the input is added to its message
   */
  WaveformSource open(List<DataFile> files) throws IOException;
}
