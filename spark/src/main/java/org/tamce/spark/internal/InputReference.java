package org.tamce.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.bytes.UrlPath;
import org.tamce.io.input.Formats;
import org.tamce.io.input.Input;
import org.tamce.io.input.UrlStorage;
import org.tamce.io.options.Selection;

/**
 * An input, as the driver saw it and an executor can find it again.
 *
 * @param index its number among the inputs of the job
 * @param root the scheme and host of its file system
 * @param folder the working folder of the driver in it, from which friends are found
 * @param friends the URLs of its friends, whose servers the user has named
 */
record InputReference(
    int index,
    URI root,
    String folder,
    List<String> files,
    List<String> friends,
    @Nullable String format,
    String fingerprint)
    implements Serializable {
  static InputReference of(int index, Input input, String fingerprint, Selection selection) {
    HadoopStorage storage = (HadoopStorage) ((UrlStorage) input.storage()).plain();
    return new InputReference(
        index,
        storage.root(),
        storage.workingFolder().toString(),
        input.files().stream()
            .map(file -> file instanceof UrlPath url ? url.withSecrets() : file.toString())
            .toList(),
        UrlStorage.friendUrls(selection),
        input.format() == null ? null : input.format().key(),
        fingerprint);
  }

  /** Returns the input, and refuses other bytes under its name. */
  Input find(Configuration configuration) throws IOException {
    UrlStorage storage =
        new UrlStorage().over(new HadoopStorage(root, configuration).workingIn(Path.of(folder)));
    for (String url : friends) {
      storage.name(url);
    }
    List<Path> paths = new ArrayList<>();
    for (String file : files) {
      paths.add(storage.name(file));
    }
    Input input = new Input(paths, format == null ? null : Formats.named(format), storage);
    try {
      storage.requireUrls(paths);
    } catch (DataException e) {
      throw new IOException("on an executor, " + e.getMessage(), e);
    }
    if (!input.fingerprint().equals(fingerprint)) {
      throw new IOException(
          input.label()
              + ": an executor does not find the file that the driver saw; use a file"
              + " system that all nodes share, and a file that is no longer being written");
    }
    return input;
  }
}
