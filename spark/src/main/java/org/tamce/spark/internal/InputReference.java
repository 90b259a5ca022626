package org.tamce.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.tamce.io.input.Formats;
import org.tamce.io.input.Input;

/**
 * An input, as the driver saw it and an executor can find it again.
 *
 * @param index its number among the inputs of the job
 * @param root the scheme and host of its file system
 * @param folder the working folder of the driver in it, from which friends are found
 */
record InputReference(
    int index,
    URI root,
    String folder,
    List<String> files,
    @Nullable String format,
    String fingerprint)
    implements Serializable {
  static InputReference of(int index, Input input, String fingerprint) {
    return new InputReference(
        index,
        ((HadoopStorage) input.storage()).root(),
        ((HadoopStorage) input.storage()).workingFolder().toString(),
        input.files().stream().map(Path::toString).toList(),
        input.format() == null ? null : input.format().key(),
        fingerprint);
  }

  /** Returns the input, and refuses other bytes under its name. */
  Input find(Configuration configuration) throws IOException {
    Input input =
        new Input(
            files.stream().map(Path::of).toList(),
            format == null ? null : Formats.named(format),
            new HadoopStorage(root, configuration).workingIn(Path.of(folder)));
    if (!input.fingerprint().equals(fingerprint)) {
      throw new IOException(
          input.label()
              + ": an executor does not find the file that the driver saw; use a file"
              + " system that all nodes share, and a file that is no longer being written");
    }
    return input;
  }
}
