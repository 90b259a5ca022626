package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The real XRootD server, with its own protocol and HTTP on one port. It has no setting for its
 * address, so it is handed a socket that is bound to loopback.
 */
final class XrootdServer implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final boolean AS_ROOT = System.getProperty("user.name").equals("root");

  private final Path home;
  private final int port;
  private Process process;

  /** Serves the folder "data" of a workspace, with some more lines in its configuration. */
  XrootdServer(Path workspace, String... settings) throws Exception {
    Certificates.assumeInstalled("xrootd");
    Certificates.assumeInstalled("systemd-socket-activate");
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
      port = free.getLocalPort();
    }
    home = Files.createDirectory(workspace.resolve("s" + port));
    Files.writeString(
        home.resolve("config"),
        """
        all.export /
        oss.localroot %1$s
        all.adminpath %2$s
        all.pidpath %2$s
        xrd.port %3$d
        xrd.network nodnr
        xrd.protocol XrdHttp:%3$d libXrdHttp.so
        %4$s
        """
            .formatted(workspace.resolve("data"), home, port, String.join("\n", settings)));
    if (AS_ROOT) {
      // The server refuses to run as root.
      Certificates.run(workspace, "chown -R nobody .");
    }
    start();
  }

  private void start() throws Exception {
    List<String> command =
        new ArrayList<>(List.of("systemd-socket-activate", "-l", address(), "xrootd", "-c"));
    command.addAll(AS_ROOT ? List.of("config", "-R", "nobody") : List.of("config"));
    process =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectErrorStream(true)
            .redirectOutput(home.resolve("log").toFile())
            .start();
    boolean woken = false;
    for (int tries = 0; !log().contains(port + " initialization completed"); tries++) {
      if (!process.isAlive() || tries == 3000) {
        close();
      }
      assertThat(process.isAlive()).as(log()).isTrue();
      if (!woken && log().contains("Listening on")) {
        // The first connection starts the server itself.
        new Socket(LOOPBACK, port).close();
        woken = true;
      }
      Thread.sleep(10);
    }
  }

  /** Kills the server, and starts it again with an empty log. */
  void restart() throws Exception {
    close();
    start();
  }

  String address() {
    return LOOPBACK + ":" + port;
  }

  String url(String scheme, String name) {
    return scheme + "://" + address() + (scheme.contains("root") ? "//" : "/") + name;
  }

  String log() throws IOException {
    return new String(Files.readAllBytes(home.resolve("log")));
  }

  @Override
  public void close() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }
}
