package org.tamce.common.bytes;

import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Text;
import org.tamce.common.Urls;

/**
 * A URL in the place of a path, so that readers name remote files and find their neighbours as they
 * do with local ones. Only a {@link Storage} opens it, and {@link java.nio.file.Files} does not.
 *
 * @param authority the host, and the port if one was given
 * @param path starts with a slash
 * @param query may hold a token, and so is not part of {@link #toString}
 */
public record UrlPath(String scheme, String authority, String path, String query) implements Path {
  private static final String PARTS =
      "(?s)(\\w+):/+(?:([^/?]*)@)?((?:\\[[\\p{XDigit}:.]+]|[\\w.-]+)(?::(\\d{1,5}))?)"
          + "(/[^?\\p{Cc}]*)?(?:\\?(\\P{Cc}*))?";
  private static final int LAST_PORT = 65_535;

  /** Reads a name for which {@link Urls#isUrl} holds. */
  public static UrlPath parse(String url) throws DataException {
    Matcher parts = Pattern.compile(PARTS).matcher(url);
    String shown = Text.printable(Urls.withoutSecrets(url.replaceFirst("(?s)\\?.*", "")));
    if (!parts.matches()
        || (parts.group(4) != null && Integer.parseInt(parts.group(4)) > LAST_PORT)) {
      throw new DataException(shown + ": it is not a URL like https://host:port/path");
    }
    UrlPath parsed =
        new UrlPath(
            parts.group(1).toLowerCase(Locale.ROOT),
            parts.group(3).toLowerCase(Locale.ROOT),
            withoutDots(Objects.toString(parts.group(5), "/")),
            Objects.toString(parts.group(6), ""));
    if (parts.group(2) != null && (!parsed.isXrootd() || parts.group(2).contains(":"))) {
      throw new DataException(
          shown + ": a user and a password in a URL are not sent; give a token in BEARER_TOKEN");
    }
    return parsed;
  }

  /** Empty levels stay: in root://host//store the second slash has a meaning. */
  private static String withoutDots(String path) {
    Deque<String> levels = new ArrayDeque<>();
    for (String level : path.substring(1).split("/", -1)) {
      if (level.equals("..")) {
        levels.pollLast();
      } else if (!level.equals(".")) {
        levels.add(level);
      }
    }
    return "/" + String.join("/", levels);
  }

  /** Returns whether its protocol is XRootD, and not HTTP. */
  public boolean isXrootd() {
    return scheme.contains("root");
  }

  /** Returns whether its scheme asks for TLS. */
  public boolean isTls() {
    return scheme.endsWith("s");
  }

  /** Returns the host's name or address. */
  public String host() {
    return authority.replaceFirst(":\\d+$", "");
  }

  /** Returns the port, or else the usual one of its scheme. */
  public int port() {
    if (!host().equals(authority)) {
      return Integer.parseInt(authority.substring(host().length() + 1));
    }
    return isXrootd() ? 1094 : isTls() ? 443 : 80;
  }

  /** Returns the host and the port. */
  public String server() {
    return host() + ":" + port();
  }

  /** Returns the same URL with another query. */
  public UrlPath withQuery(String other) {
    return new UrlPath(scheme, authority, path, other);
  }

  /** Returns the whole URL, which must never be shown or stored. */
  public String withSecrets() {
    return query.isEmpty() ? toString() : this + "?" + query;
  }

  @Override
  public String toString() {
    return scheme + "://" + authority + path;
  }

  private UrlPath at(String other) {
    return new UrlPath(scheme, authority, withoutDots(other), "");
  }

  private Path levels() {
    return Path.of(path);
  }

  @Override
  public boolean isAbsolute() {
    return true;
  }

  @Override
  public Path getRoot() {
    return at("/");
  }

  @Override
  public Path getFileName() {
    return Path.of(path.substring(path.lastIndexOf('/') + 1));
  }

  @Override
  public @Nullable Path getParent() {
    return path.equals("/") ? null : at(path.substring(0, Math.max(1, path.lastIndexOf('/'))));
  }

  @Override
  public int getNameCount() {
    return levels().getNameCount();
  }

  @Override
  public Path getName(int index) {
    return levels().getName(index);
  }

  @Override
  public Path subpath(int from, int to) {
    return levels().subpath(from, to);
  }

  @Override
  public boolean startsWith(Path other) {
    return other instanceof UrlPath url
        && getRoot().equals(url.getRoot())
        && levels().startsWith(url.levels());
  }

  @Override
  public boolean endsWith(Path other) {
    return other.isAbsolute() ? equals(other) : levels().endsWith(other);
  }

  @Override
  public Path normalize() {
    return this;
  }

  @Override
  public Path resolve(Path other) {
    return other.isAbsolute() ? other : at(path + (path.endsWith("/") ? "" : "/") + other);
  }

  @Override
  public Path resolve(String other) {
    return resolve(Path.of(other));
  }

  @Override
  public Path resolveSibling(String other) {
    return resolveSibling(Path.of(other));
  }

  @Override
  public Path toAbsolutePath() {
    return this;
  }

  @Override
  public Path toRealPath(LinkOption... options) {
    return this;
  }

  @Override
  public int compareTo(Path other) {
    return toString().compareTo(other.toString());
  }

  @Override
  public Path relativize(Path other) {
    throw notLocal();
  }

  @Override
  public URI toUri() {
    throw notLocal();
  }

  @Override
  public FileSystem getFileSystem() {
    throw notLocal();
  }

  @Override
  public WatchKey register(
      WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers) {
    throw notLocal();
  }

  private UnsupportedOperationException notLocal() {
    return new UnsupportedOperationException(this + " is not a local file");
  }
}
