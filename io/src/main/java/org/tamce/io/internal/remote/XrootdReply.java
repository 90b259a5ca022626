package org.tamce.io.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tamce.common.DataException;
import org.tamce.common.bytes.ByteRange;
import org.tamce.common.bytes.UrlPath;
import org.tamce.io.internal.remote.RangeClient.RangeReceiver;

/**
 * The whole answer of an XRootD server to one request, and what its body means. All numbers are
 * big-endian.
 *
 * @param stream the number that the request had
 */
record XrootdReply(int stream, int status, ByteBuffer body) {
  static final int OK = 0;
  static final int ERROR = 4003;
  static final int REDIRECT = 4004;
  static final int WAIT = 4005;

  private static final int SESSION_ID_BYTES = 16;
  private static final int CHUNK_HEADER_BYTES = 16;
  private static final int LONGEST_TEXT = 1 << 16;
  private static final Pattern LOGIN_PROTOCOL = Pattern.compile("&P=(\\w{1,8})");
  private static final Pattern STATUS =
      Pattern.compile("\\s*\\S+ +(\\d{1,18}) +\\d+ +(-?\\d+)(?:\\s|$)");

  /** Returns the 32-bit number at an offset. */
  int number(int offset) throws ProtocolException {
    if (body.limit() < offset + Integer.BYTES) {
      throw malformed();
    }
    return body.getInt(offset);
  }

  /** Returns the text from an offset up to a zero or the end. */
  String text(int offset) {
    int from = Math.min(offset, body.limit());
    String all = UTF_8.decode(body.slice(from, Math.min(LONGEST_TEXT, body.limit() - from))) + "\0";
    return all.substring(0, all.indexOf(0));
  }

  /** Of a login: the ways to authenticate, of which one is needed unless there are none. */
  List<String> loginProtocols() {
    return LOGIN_PROTOCOL.matcher(text(SESSION_ID_BYTES)).results().map(p -> p.group(1)).toList();
  }

  /** Of a request for a file's status, which is its id, size, flags and time as text. */
  FileVersion version(String server) throws ProtocolException {
    Matcher fields = STATUS.matcher(text(0));
    if (!fields.lookingAt()) {
      throw malformed();
    }
    return new FileVersion(Long.parseLong(fields.group(1)), server, "", fields.group(2));
  }

  /** Of a wait. */
  Duration pause() throws ProtocolException {
    return Duration.ofSeconds(Math.max(0, number(0)));
  }

  /** Of a redirect, which is a port and then {@code host[?query[?login token]]}. */
  UrlPath target(UrlPath from) throws IOException {
    int port = number(0);
    String[] parts = text(Integer.BYTES).split("\\?", -1);
    String query = from.query() + (parts.length > 1 ? "&" + parts[1] : "");
    try {
      // We do not offer to follow whole URLs, which come with a negative port.
      if (port >= 0 && !parts[0].matches("(?s).*[/@].*")) {
        String authority = parts[0] + (port > 0 ? ":" + port : "");
        return UrlPath.parse(
            from.scheme() + "://" + authority + from.path() + "?" + query.replaceFirst("^&+", ""));
      }
    } catch (DataException e) {
      // Its message would repeat the server's words, in which there may be a token.
    }
    throw new DataException("the server redirects to something that is no XRootD server");
  }

  /** Of a read. */
  void deliver(long position, RangeReceiver receiver) throws IOException {
    deliver(0, new ByteRange(position, body.limit()), receiver);
  }

  /** Of a vector read, in which each chunk follows its handle, its length and its position. */
  void deliverChunks(RangeReceiver receiver) throws IOException {
    for (int offset = 0; offset < body.limit(); ) {
      int start = offset + CHUNK_HEADER_BYTES;
      if (start > body.limit()) {
        throw malformed();
      }
      ByteRange chunk = new ByteRange(body.getLong(offset + 8), body.getInt(offset + 4));
      if (chunk.position() < 0
          || chunk.length() < 0
          || chunk.end() < 0
          || chunk.length() > body.limit() - start) {
        throw malformed();
      }
      deliver(start, chunk, receiver);
      offset = start + (int) chunk.length();
    }
  }

  private void deliver(int offset, ByteRange range, RangeReceiver receiver) throws IOException {
    receiver.accept(
        range,
        new ByteArrayInputStream(body.array(), body.arrayOffset() + offset, (int) range.length()));
  }

  static ProtocolException malformed() {
    return new ProtocolException("the server's answer does not follow the XRootD protocol");
  }
}
