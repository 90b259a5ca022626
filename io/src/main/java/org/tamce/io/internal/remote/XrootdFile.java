package org.tamce.io.internal.remote;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Text;
import org.tamce.common.bytes.ByteRange;
import org.tamce.common.bytes.UrlPath;

/** A file that is read by the XRootD protocol. After any failure it is opened anew from its URL. */
final class XrootdFile implements RangeClient {
  private static final int MOST_CHUNKS = 1024;
  private static final int NOT_FOUND = 3011;
  private static final int IS_FOLDER = 3016;
  private static final int LONGEST_MESSAGE = 300;

  /** Not authorised, TLS required, and authentication failed. */
  private static final Set<Integer> DENIALS = Set.of(3010, 3028, 3030);

  /** Not open, errors of the disk, the memory or the server, no server, overload and time-out. */
  private static final Set<Integer> PASSING =
      Set.of(3004, 3005, 3007, 3008, 3012, 3014, 3024, 3034);

  private final UrlPath origin;
  private final XrootdLogins logins;
  private final Credentials credentials;
  private @Nullable FileHandle current;

  private record FileHandle(XrootdConnection connection, UrlPath url, int number) {}

  XrootdFile(UrlPath origin, XrootdLogins logins, Credentials credentials) {
    this.origin = origin;
    this.logins = logins;
    this.credentials = credentials;
  }

  @Override
  public int mostRanges() {
    return MOST_CHUNKS;
  }

  @Override
  public void read(List<ByteRange> ranges, RangeReceiver receiver) throws IOException {
    FileHandle file = handle();
    boolean single = ranges.size() == 1;
    CompletableFuture<XrootdReply> data =
        file.connection()
            .send(
                single
                    ? XrootdRequest.read(file.number(), ranges.get(0))
                    : XrootdRequest.readVector(file.number(), ranges));
    // This shows a change of the file, and costs no round trip of its own.
    CompletableFuture<XrootdReply> status =
        file.connection().send(XrootdRequest.stat(file.number()));
    try {
      receiver.version(answer(file, status).version(file.url().server()));
      if (single) {
        answer(file, data).deliver(ranges.get(0).position(), receiver);
      } else {
        answer(file, data).deliverChunks(receiver);
      }
    } catch (IOException e) {
      release(file);
      throw e;
    }
  }

  private XrootdReply answer(FileHandle file, CompletableFuture<XrootdReply> asked)
      throws IOException {
    XrootdReply reply = file.connection().await(asked);
    if (reply.status() != XrootdReply.OK) {
      throw failure(reply, file.url(), file.connection().isTls(), credentials);
    }
    return reply;
  }

  private synchronized FileHandle handle() throws IOException {
    if (current == null || !current.connection().isOpen()) {
      current = open();
    }
    return current;
  }

  private FileHandle open() throws IOException {
    UrlPath url = origin;
    boolean tls = origin.isTls() || Credentials.holdsSecret(origin);
    for (int hop = 0; hop <= Network.MOST_REDIRECTS; hop++) {
      XrootdConnection connection = logins.to(url, tls);
      XrootdReply reply = connection.ask(XrootdRequest.open(url));
      if (reply.status() == XrootdReply.OK) {
        return new FileHandle(connection, url, reply.number(0));
      }
      if (reply.status() != XrootdReply.REDIRECT) {
        throw failure(reply, url, connection.isTls(), credentials);
      }
      // Whatever token is left in the query makes the next connection one with TLS.
      url = credentials.forwarded(reply.target(url), true);
      tls = origin.isTls() || credentials.holdsToken(url);
    }
    throw new DataException("the server's redirects have no end");
  }

  @Override
  public synchronized void release() {
    if (current != null) {
      release(current);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing depends on how the close ends.
  private synchronized void release(FileHandle file) {
    if (file.equals(current)) {
      current = null;
      file.connection().send(XrootdRequest.close(file.number()));
    }
  }

  /** Returns what an answer other than success means. */
  static IOException failure(XrootdReply reply, UrlPath url, boolean tls, Credentials credentials)
      throws IOException {
    String server = credentials.hide(url.server());
    if (reply.status() == XrootdReply.WAIT) {
      return new BusyException(
          server + " asks us to wait, as it does for a file on tape", reply.pause());
    }
    if (reply.status() != XrootdReply.ERROR) {
      return new IOException(server + " answers with the XRootD status " + reply.status());
    }
    int code = reply.number(0);
    String words = credentials.hide(reply.text(Integer.BYTES));
    String said =
        Text.format(
            "%s says \"%s\" (XRootD error %d)",
            server, words.substring(0, Math.min(words.length(), LONGEST_MESSAGE)), code);
    if (PASSING.contains(code)) {
      return new IOException(said);
    }
    if (DENIALS.contains(code)) {
      return new DataException(said + "; " + credentials.advice(url, tls));
    }
    return new DataException(
        switch (code) {
          case NOT_FOUND -> "no such file; check the URL";
          case IS_FOLDER -> "it is a folder, and remote ones are not listed; name its files";
          default -> said;
        });
  }
}
