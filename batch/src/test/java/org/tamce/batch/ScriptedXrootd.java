package org.tamce.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import javax.net.ssl.SSLContext;

/**
 * Enough of an XRootD server to see which tokens a client sends, on loopback. The real one cannot
 * check a token without an issuer. Every file holds {@link #CONTENT}.
 */
final class ScriptedXrootd implements AutoCloseable {
  static final String CONTENT = "samples";

  /** The data of each request, after "tls" or "plain". */
  final List<String> requests = new CopyOnWriteArrayList<>();

  volatile String logins = "";

  /** Gives the answer to the opening of a path. */
  volatile Function<String, Answer> opening = path -> new Answer(0, 1, "");

  private final ServerSocket server = new ServerSocket(0, 8, InetAddress.getByName("127.0.0.1"));
  private final SSLContext tls;

  /** A status, and a body of a number and some text. */
  record Answer(int status, int number, String text) {}

  /** Takes null for a server without TLS. */
  ScriptedXrootd(SSLContext tls) throws IOException {
    this.tls = tls;
    new Thread(this::acceptOne).start();
  }

  int port() {
    return server.getLocalPort();
  }

  String url(String name) {
    return "root://127.0.0.1:" + port() + "//" + name;
  }

  private void acceptOne() {
    try (Socket socket = server.accept()) {
      Thread next = new Thread(this::acceptOne);
      next.setDaemon(true);
      next.start();
      socket.setTcpNoDelay(true);
      boolean secure = (socket.getInputStream().readNBytes(44)[28] & 4) != 0 && tls != null;
      int flags = (tls == null ? 0 : 0x80000000) | (secure ? 0x40000000 : 0);
      send(socket, 0, 0, ByteBuffer.allocate(8).putInt(0x500).putInt(1).array());
      send(socket, 0, 0, ByteBuffer.allocate(8).putInt(0x500).putInt(flags).array());
      serve(secure ? tls.getSocketFactory().createSocket(socket, null, true) : socket, secure);
    } catch (IOException e) {
      // The client has gone, or the test is over.
    }
  }

  private void serve(Socket socket, boolean secure) throws IOException {
    DataInputStream in = new DataInputStream(socket.getInputStream());
    while (true) {
      int stream = in.readUnsignedShort();
      int code = in.readUnsignedShort();
      in.skipNBytes(16);
      String data = new String(in.readNBytes(in.readInt()), ISO_8859_1);
      requests.add((secure ? "tls " : "plain ") + data);
      if (code == 3010) {
        Answer answer = opening.apply(data);
        byte[] text = answer.text().getBytes(ISO_8859_1);
        ByteBuffer body = ByteBuffer.allocate(4 + text.length).putInt(answer.number()).put(text);
        send(socket, stream, answer.status(), body.array());
        continue;
      }
      String text =
          switch (code) {
            case 3007 -> "0123456789abcdef" + logins;
            case 3013 -> CONTENT;
            case 3017 -> "1 " + CONTENT.length() + " 16 1700000000\0";
            default -> "";
          };
      send(socket, stream, 0, text.getBytes(ISO_8859_1));
    }
  }

  private static void send(Socket socket, int stream, int status, byte[] body) throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(8 + body.length).putShort((short) stream);
    socket
        .getOutputStream()
        .write(frame.putShort((short) status).putInt(body.length).put(body).array());
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
