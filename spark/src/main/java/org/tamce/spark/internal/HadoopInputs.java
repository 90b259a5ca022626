package org.tamce.spark.internal;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.tamce.common.DataException;
import org.tamce.common.Urls;
import org.tamce.common.UsageException;
import org.tamce.common.bytes.Storage;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.input.NamedFiles;
import org.tamce.io.input.NamedFiles.Location;
import org.tamce.io.input.PassedOver;
import org.tamce.io.input.UrlStorage;
import org.tamce.io.options.Selection;
import org.tamce.job.JobConfig;
import org.tamce.job.engine.ImpliedOptions;
import org.tamce.job.engine.JobInputs;

/** Finds the inputs that operands stand for, in any of Hadoop's file systems or at URLs. */
final class HadoopInputs {
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z\\d+.-]*:/");

  private final Configuration configuration;
  private final UrlStorage urls;
  private final Map<URI, Storage> storages = new HashMap<>();

  private HadoopInputs(Configuration configuration, UrlStorage urls) {
    this.urls = urls;
    this.configuration = configuration;
  }

  /** Returns the inputs in the order given, and those of each glob in natural order. */
  static JobInputs of(List<String> words, JobConfig config, Configuration configuration)
      throws IOException {
    Selection selection = ImpliedOptions.selection(config);
    for (String url : UrlStorage.friendUrls(selection)) {
      refuseToken(UrlStorage.path(url));
    }
    HadoopInputs locator = new HadoopInputs(configuration, UrlStorage.of(selection));
    NamedFiles files = new NamedFiles(words, "input", locator::locate);
    List<Location> all = files.locations();
    all.forEach(location -> refuseToken(location.path()));
    List<Input> inputs = new ArrayList<>();
    List<PassedOver> passedOver = new ArrayList<>();
    // Neighbours in one file system are looked at together, as they may share a run's channels.
    for (int from = 0; from < all.size(); ) {
      Storage storage = all.get(from).storage();
      List<java.nio.file.Path> paths =
          all.subList(from, all.size()).stream()
              .takeWhile(location -> location.storage().equals(storage))
              .map(Location::path)
              .toList();
      Inputs.FoundInputs found = Inputs.find(paths, selection, storage);
      inputs.addAll(found.inputs());
      passedOver.addAll(found.passedOver());
      from += paths.size();
    }
    return JobInputs.of(new Inputs.FoundInputs(inputs, passedOver), files.lists(), config);
  }

  /** Reads a path. Hadoop by itself would take the "run_12" of run_12:30.root for a scheme. */
  static Path path(String word) {
    return UsageException.checking(
        () -> SCHEME.matcher(word).lookingAt() ? new Path(word) : new Path(null, null, word));
  }

  /** Spark shows its command line, and sends tasks without TLS unless it is told otherwise. */
  private static void refuseToken(java.nio.file.Path path) {
    if (UrlStorage.holdsSecret(path)) {
      throw new UsageException(
          path
              + ": Spark would not keep the token in its URL secret; put it into a file that"
              + " BEARER_TOKEN_FILE names, for the driver and the executors");
    }
  }

  private Location locate(String name) throws IOException {
    if (Urls.isUrl(name)) {
      // Hadoop has file systems for some of these schemes, but they cannot seek.
      return new Location(locate(".").storage(), urls.name(name));
    }
    Path path = path(name);
    FileSystem system;
    try {
      system = HadoopStorage.plain(path.getFileSystem(configuration));
    } catch (UnsupportedFileSystemException e) {
      throw new DataException(
          path + ": Spark has no file system for its scheme; add the jar of one with --jars", e);
    }
    Storage storage = storages.get(system.getUri());
    if (storage == null) {
      storage = urls.over(new HadoopStorage(system.getUri(), configuration));
      storages.put(system.getUri(), storage);
    }
    return new Location(storage, HadoopStorage.within(system.makeQualified(path)));
  }
}
