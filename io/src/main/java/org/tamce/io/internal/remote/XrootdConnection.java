package org.tamce.io.internal.remote;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.net.Socket;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/**
 * A socket to an XRootD server, on which many requests are under way at once. It closes itself
 * after a silence, whether the server has stalled or the job has no more use for it.
 */
final class XrootdConnection {
  private final Socket socket;
  private final long patienceMillis;
  private final Map<Integer, CompletableFuture<XrootdReply>> waiting = new ConcurrentHashMap<>();
  private volatile @Nullable IOException failure;
  private char stream;

  /** Takes a socket after its greeting. */
  XrootdConnection(Socket socket, Network network) throws IOException {
    this.socket = socket;
    patienceMillis = network.patience().toMillis();
    XrootdReplies replies = new XrootdReplies(new BufferedInputStream(socket.getInputStream()));
    RemoteFiles.daemon(() -> receive(replies)).start();
  }

  boolean isTls() {
    return socket instanceof SSLSocket;
  }

  boolean isOpen() {
    return failure == null;
  }

  /** Sends a request, and does not wait. */
  synchronized CompletableFuture<XrootdReply> send(XrootdRequest request) {
    do {
      stream++;
    } while (waiting.containsKey((int) stream));
    CompletableFuture<XrootdReply> reply = new CompletableFuture<>();
    waiting.put((int) stream, reply);
    try {
      socket.getOutputStream().write(request.bytes(stream));
    } catch (IOException e) {
      close(e);
    }
    return reply;
  }

  XrootdReply ask(XrootdRequest request) throws IOException {
    return await(send(request));
  }

  /** The limit is for an answer that never comes, while others keep the connection alive. */
  XrootdReply await(CompletableFuture<XrootdReply> reply) throws IOException {
    return Waiting.forResult(reply.orTimeout(patienceMillis, TimeUnit.MILLISECONDS));
  }

  private void receive(XrootdReplies replies) {
    try {
      while (true) {
        XrootdReply reply = replies.next();
        CompletableFuture<XrootdReply> asked = waiting.remove(reply.stream());
        if (asked == null) {
          throw XrootdReply.malformed();
        }
        asked.complete(reply);
      }
    } catch (IOException e) {
      close(e);
    }
  }

  /** Fails every request that is under way. */
  void close(IOException cause) {
    failure = cause;
    try {
      socket.close();
    } catch (IOException e) {
      cause.addSuppressed(e);
    }
    waiting.values().forEach(reply -> reply.completeExceptionally(cause));
  }
}
