package org.tamce.io.internal.remote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.tamce.common.DataException;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.UrlPath;

/** The remote files of one job. Its threads and connections end by themselves when left idle. */
public final class RemoteFiles {
  /** The requests that are under way at once. */
  static final int THREADS = 8;

  private static final int IDLE_SECONDS = 5;

  private final Network network;
  private final XrootdLogins logins;
  private final RangeCache cache = new RangeCache();
  private final ExecutorService threads = newThreads();
  private final Map<UrlPath, RemoteFile> files = new ConcurrentHashMap<>();

  /** Takes tokens, authorities, trusted hosts and the time-out from an environment. */
  public RemoteFiles(Map<String, String> environment) {
    network = Network.of(environment);
    logins = new XrootdLogins(network);
  }

  private static ExecutorService newThreads() {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            THREADS,
            THREADS,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            RemoteFiles::daemon);
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "tamce-remote");
    thread.setDaemon(true);
    return thread;
  }

  /** Takes note that the user has given a URL, and so trusts its server. */
  public void name(UrlPath url) {
    network.credentials().name(url);
  }

  /** Returns whether a URL seems to hold a token. */
  public static boolean holdsSecret(UrlPath url) {
    return Credentials.holdsSecret(url);
  }

  /** Opens a file on a server that the user has named or allowed. */
  public ByteSource open(UrlPath url) throws DataException {
    Credentials credentials = network.credentials();
    if (!credentials.trusts(url)) {
      throw new DataException(
          "it is a URL, which is not opened, as a file names its server and you do not; to allow"
              + " it, set "
              + Credentials.TRUSTED_HOSTS
              + "="
              + url.server());
    }
    RemoteFile file = files.computeIfAbsent(credentials.completed(url), this::newFile);
    file.open();
    return new RemoteSource(file, cache);
  }

  private RemoteFile newFile(UrlPath url) {
    RangeClient client =
        url.isXrootd()
            ? new XrootdFile(url, logins, network.credentials())
            : new HttpFile(url, network);
    return new RemoteFile(url, client, network, cache, threads);
  }

  /** Looks at several files at a time, and returns the results in order. */
  public static <T> List<T> lookAt(List<Path> files, Function<Path, T> look) {
    ExecutorService lookers = newThreads();
    try {
      List<Future<T>> started =
          files.stream().map(file -> lookers.submit(() -> look.apply(file))).toList();
      List<T> results = new ArrayList<>();
      for (Future<T> each : started) {
        results.add(Waiting.forResult(each));
      }
      return results;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      lookers.shutdownNow();
    }
  }
}
