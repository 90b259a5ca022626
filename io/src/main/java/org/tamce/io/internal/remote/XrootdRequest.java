package org.tamce.io.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.tamce.common.bytes.ByteRange;
import org.tamce.common.bytes.UrlPath;

/**
 * A request of version 5 of the XRootD protocol: a stream's number, a code, 16 bytes of parameters,
 * and then some data after their length.
 */
final class XrootdRequest {
  private static final int AUTHENTICATE = 3000;
  private static final int CLOSE = 3003;
  private static final int PROTOCOL = 3006;
  private static final int LOGIN = 3007;
  private static final int OPEN = 3010;
  private static final int READ = 3013;
  private static final int STAT = 3017;
  private static final int READ_VECTOR = 3025;

  private static final int VERSION = 0x500;
  private static final int ABLE_TO_USE_TLS = 2;
  private static final int WANTS_TLS = 4;
  private static final byte LOGIN_COMES_NEXT = 3;
  private static final byte VERSION_5_WITH_LATE_ANSWERS = (byte) 0x85;
  private static final short FOR_READING = 0x10;

  private final int code;
  private final ByteBuffer parameters = ByteBuffer.allocate(16);
  private final byte[] data;

  private XrootdRequest(int code, byte[] data) {
    this.code = code;
    this.data = data;
  }

  private XrootdRequest(int code) {
    this(code, new byte[0]);
  }

  /** Returns the first bytes of a connection: the handshake, and the request for the protocol. */
  static byte[] greeting(boolean tls) {
    XrootdRequest request = new XrootdRequest(PROTOCOL);
    request.parameters.putInt(VERSION);
    request.parameters.put((byte) (ABLE_TO_USE_TLS | (tls ? WANTS_TLS : 0))).put(LOGIN_COMES_NEXT);
    byte[] protocol = request.bytes(0);
    ByteBuffer both = ByteBuffer.allocate(20 + protocol.length);
    return both.position(12).putInt(4).putInt(2012).put(protocol).array();
  }

  static XrootdRequest login(String user) {
    XrootdRequest request = new XrootdRequest(LOGIN);
    request.parameters.putInt((int) ProcessHandle.current().pid());
    request.parameters.put(Arrays.copyOf(user.getBytes(UTF_8), 8));
    request.parameters.put(14, VERSION_5_WITH_LATE_ANSWERS);
    return request;
  }

  /** Only states who the user is, which is all that many public servers ask. */
  static XrootdRequest unixCredentials(String user) {
    return credentials("unix", ("unix\0" + user + " " + user + "\0").getBytes(UTF_8));
  }

  /** The protocol's name, a version, a T for token, two spare bytes, and a counted string. */
  static XrootdRequest tokenCredentials(String token) {
    byte[] text = (token + "\0").getBytes(UTF_8);
    ByteBuffer data = ByteBuffer.allocate(10 + text.length).put("ztn\0\0T\0\0".getBytes(UTF_8));
    return credentials("ztn", data.putShort((short) text.length).put(text).array());
  }

  private static XrootdRequest credentials(String protocol, byte[] data) {
    XrootdRequest request = new XrootdRequest(AUTHENTICATE, data);
    request.parameters.put(12, protocol.getBytes(UTF_8));
    return request;
  }

  /** Servers take only absolute paths, so a URL with one slash after its host means one too. */
  static XrootdRequest open(UrlPath url) {
    String path = url.path().replaceFirst("^//", "/");
    String query = url.query().isEmpty() ? "" : "?" + url.query().replace(" ", "%20");
    XrootdRequest request = new XrootdRequest(OPEN, (path + query).getBytes(UTF_8));
    request.parameters.putShort(2, FOR_READING);
    return request;
  }

  static XrootdRequest stat(int handle) {
    XrootdRequest request = new XrootdRequest(STAT);
    request.parameters.putInt(12, handle);
    return request;
  }

  static XrootdRequest read(int handle, ByteRange range) {
    XrootdRequest request = new XrootdRequest(READ);
    request.parameters.putInt(handle).putLong(range.position()).putInt((int) range.length());
    return request;
  }

  static XrootdRequest readVector(int handle, List<ByteRange> ranges) {
    ByteBuffer list = ByteBuffer.allocate(16 * ranges.size());
    ranges.forEach(
        range -> list.putInt(handle).putInt((int) range.length()).putLong(range.position()));
    return new XrootdRequest(READ_VECTOR, list.array());
  }

  static XrootdRequest close(int handle) {
    XrootdRequest request = new XrootdRequest(CLOSE);
    request.parameters.putInt(handle);
    return request;
  }

  byte[] bytes(int stream) {
    return ByteBuffer.allocate(24 + data.length)
        .putShort((short) stream)
        .putShort((short) code)
        .put(parameters.array())
        .putInt(data.length)
        .put(data)
        .array();
  }
}
