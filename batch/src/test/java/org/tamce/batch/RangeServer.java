package org.tamce.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import javax.net.ssl.SSLContext;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.FileSource;

/** Serves a folder over HTTP on loopback, notes what it is asked, and misbehaves on demand. */
final class RangeServer implements AutoCloseable {
  static {
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  /** Answers in the server's place, or returns false. */
  interface Interception {
    boolean answers(HttpExchange exchange) throws Exception;
  }

  /** The URL, the range and the authorization of each request. */
  final List<String> requests = new CopyOnWriteArrayList<>();

  final AtomicLong bytes = new AtomicLong();
  volatile Interception before = exchange -> false;
  volatile int mostRanges = Integer.MAX_VALUE;
  volatile int dropAfter = Integer.MAX_VALUE;
  volatile boolean tagged = true;

  private final Path folder;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  RangeServer(Path folder) throws IOException {
    this(folder, HttpServer.create());
  }

  RangeServer(Path folder, SSLContext tls) throws IOException {
    this(folder, secure(tls));
  }

  private static HttpServer secure(SSLContext tls) throws IOException {
    HttpsServer server = HttpsServer.create();
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    return server;
  }

  private RangeServer(Path folder, HttpServer server) throws IOException {
    this.folder = folder;
    this.server = server;
    server.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
  }

  String address() {
    return "127.0.0.1:" + server.getAddress().getPort();
  }

  String url(String name) {
    return (server instanceof HttpsServer ? "https://" : "http://") + address() + "/" + name;
  }

  static String header(HttpExchange exchange, String name) {
    return Objects.toString(exchange.getRequestHeaders().getFirst(name), "");
  }

  static boolean status(HttpExchange exchange, int status) throws IOException {
    exchange.sendResponseHeaders(status, -1);
    return true;
  }

  static boolean redirect(HttpExchange exchange, String location) throws IOException {
    exchange.getResponseHeaders().set("Location", location);
    return status(exchange, 307);
  }

  private void handle(HttpExchange exchange) throws IOException {
    String ranges = header(exchange, "Range");
    requests.add(exchange.getRequestURI() + " " + ranges + " " + header(exchange, "Authorization"));
    Path file = folder.resolve(exchange.getRequestURI().getPath().substring(1));
    try (exchange) {
      if (before.answers(exchange) || (!Files.isRegularFile(file) && status(exchange, 404))) {
        return;
      }
      if (tagged) {
        exchange.getResponseHeaders().set("ETag", "\"" + Files.getLastModifiedTime(file) + "\"");
      }
      try (ByteSource source = FileSource.open(file)) {
        serve(exchange, source, ranges.replace("bytes=", "").split(","));
      }
    } catch (Exception e) {
      // This drops the connection.
      throw new IOException(e);
    }
  }

  private void serve(HttpExchange exchange, ByteSource file, String[] ranges) throws IOException {
    if (ranges.length > mostRanges) {
      send(exchange, 200, file.stream().readAllBytes());
      return;
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (String range : ranges) {
      long first = Long.parseLong(range.split("-")[0]);
      long last = Math.min(file.size() - 1, Long.parseLong(range.split("-")[1]));
      if (first > last) {
        status(exchange, 416);
        return;
      }
      String stated = "bytes " + first + "-" + last + "/" + file.size();
      if (ranges.length == 1) {
        exchange.getResponseHeaders().set("Content-Range", stated);
      } else {
        body.write(("\r\n--part\r\nContent-Range: " + stated + "\r\n\r\n").getBytes(UTF_8));
      }
      body.write(file.read(first, (int) (last - first + 1)).array());
    }
    if (ranges.length > 1) {
      exchange.getResponseHeaders().set("Content-Type", "multipart/byteranges; boundary=part");
      body.write("\r\n--part--\r\n".getBytes(UTF_8));
    }
    send(exchange, 206, body.toByteArray());
  }

  private void send(HttpExchange exchange, int status, byte[] body) throws IOException {
    int count = Math.min(body.length, dropAfter);
    bytes.addAndGet(count);
    exchange.sendResponseHeaders(status, body.length);
    exchange.getResponseBody().write(body, 0, count);
    exchange.getResponseBody().flush();
    if (count < body.length) {
      throw new IOException("dropped");
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
