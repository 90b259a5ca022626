package org.tamce.io.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.Urls;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.LocalStorage;
import org.tamce.common.bytes.Storage;
import org.tamce.common.bytes.UrlPath;
import org.tamce.io.internal.friend.FriendFiles;
import org.tamce.io.internal.remote.RemoteFiles;
import org.tamce.io.options.Selection;

/**
 * Another storage, and beside it the files that URLs name. It serves one job: it holds a remote
 * file to what was first seen of it, and knows which servers the user has named. It opens URLs on
 * no others, unless the environment allows them.
 */
public final class UrlStorage implements Storage {
  private final Storage plain;
  private final AtomicReference<RemoteFiles> remote;

  private UrlStorage(Storage plain, AtomicReference<RemoteFiles> remote) {
    this.plain = plain;
    this.remote = remote;
  }

  /** Makes one over this machine's files, with no server named yet. */
  public UrlStorage() {
    this(new LocalStorage(), new AtomicReference<>());
  }

  /** The same, with the servers that the user's options name. */
  public static UrlStorage of(Selection selection) throws DataException {
    UrlStorage storage = new UrlStorage();
    for (String url : friendUrls(selection)) {
      storage.name(url);
    }
    return storage;
  }

  /** Returns the URLs that some options hold. */
  public static List<String> friendUrls(Selection selection) {
    return FriendFiles.urls(selection);
  }

  /** Returns the same remote files beside another storage. */
  public UrlStorage over(Storage other) {
    return new UrlStorage(other, remote);
  }

  /** Returns the storage of the paths that are no URLs. */
  public Storage plain() {
    return plain;
  }

  /** Returns the path for a name that some file holds. */
  public static Path path(String name) throws DataException {
    return Urls.isUrl(name) ? UrlPath.parse(name) : Path.of(name);
  }

  /** Returns the path for a name that the user has given. A URL's server is trusted from now on. */
  public Path name(String name) throws DataException {
    Path path = path(name);
    if (path instanceof UrlPath url) {
      remote().name(url);
    }
    return path;
  }

  /** Returns whether a path is a URL that seems to hold a token. */
  public static boolean holdsSecret(Path path) {
    return path instanceof UrlPath url && RemoteFiles.holdsSecret(url);
  }

  /** Says why the first of some URLs cannot be opened, if one cannot. Other paths pass. */
  public void requireUrls(List<Path> paths) throws IOException {
    List<Path> urls = paths.stream().filter(UrlPath.class::isInstance).toList();
    int absent = lookAt(urls, this::exists).indexOf(false);
    if (absent >= 0) {
      Path url = urls.get(absent);
      try {
        open(url).close();
      } catch (DataException e) {
        throw url.toString().matches(".*(\\*.*|/)")
            ? new DataException(url + ": remote folders are not listed; name the files in a @LIST")
            : Problems.within(url.toString(), e);
      }
    }
  }

  private RemoteFiles remote() {
    return remote.updateAndGet(known -> known == null ? new RemoteFiles(System.getenv()) : known);
  }

  @Override
  public ByteSource open(Path file) throws IOException {
    return file instanceof UrlPath url ? remote().open(url) : plain.open(file);
  }

  @Override
  public long size(Path file) {
    return file instanceof UrlPath ? Math.max(0, remoteSize(file)) : plain.size(file);
  }

  @Override
  public boolean exists(Path path) {
    return path instanceof UrlPath ? remoteSize(path) >= 0 : plain.exists(path);
  }

  private long remoteSize(Path file) {
    try (ByteSource source = open(file)) {
      return source.size();
    } catch (IOException e) {
      // Whoever opens it hears the reason.
      return -1;
    }
  }

  /** Remote folders are not listed: of a storage of many servers, one knows only its own part. */
  @Override
  public List<Path> children(Path folder) throws IOException {
    return folder instanceof UrlPath ? List.of() : plain.children(folder);
  }

  @Override
  public boolean isFolder(Path path) {
    return !(path instanceof UrlPath) && plain.isFolder(path);
  }

  @Override
  public List<Path> files(Path folder) throws IOException {
    return folder instanceof UrlPath ? List.of() : plain.files(folder);
  }

  @Override
  public String address(Path file) {
    return file instanceof UrlPath ? file.toString() : plain.address(file);
  }

  @Override
  public <T> List<T> lookAt(List<Path> files, Function<Path, T> look) {
    return files.stream().filter(UrlPath.class::isInstance).count() > 1
        ? RemoteFiles.lookAt(files, look)
        : plain.lookAt(files, look);
  }
}
