package org.tamce.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.tamce.common.bytes.ByteSource;
import org.tamce.common.bytes.UrlPath;
import org.tamce.io.internal.remote.RemoteFiles;

/** A workspace whose folder "data" is served on loopback. */
abstract class RemoteWorkspace extends Workspace {
  private final List<AutoCloseable> servers = new ArrayList<>();
  Path data;

  @BeforeEach
  void makeDataFolder() throws IOException {
    data = Files.createDirectory(file("data"));
  }

  @AfterEach
  void stopServers() throws Exception {
    for (AutoCloseable server : servers) {
      server.close();
    }
  }

  <T extends AutoCloseable> T started(T server) {
    servers.add(server);
    return server;
  }

  /** Writes a file of random bytes, and returns them. */
  byte[] noise(String name, int length, long seed) throws IOException {
    byte[] bytes = new byte[length];
    new Random(seed).nextBytes(bytes);
    Files.write(data.resolve(name), bytes);
    return bytes;
  }

  /** Opens a URL that the user has named, as a job in some environment does. */
  static ByteSource open(String url, Map<String, String> environment) throws IOException {
    RemoteFiles files = new RemoteFiles(environment);
    files.name(UrlPath.parse(url));
    return files.open(UrlPath.parse(url));
  }

  static String text(String url, Map<String, String> environment) throws IOException {
    try (ByteSource source = open(url, environment)) {
      return new String(source.stream().readAllBytes(), ISO_8859_1);
    }
  }

  /** Runs two jobs, and asserts that they have the same rows, and some. */
  void assertSameRows(Object[] local, Object... remote) throws IOException {
    assertThat(run(local).get("G")).isNotEmpty();
    String expected = Files.readString(file("last.csv"));
    run(remote);
    assertThat(file("last.csv")).hasContent(expected);
  }

  static Object[] words(Object... words) {
    return words;
  }
}
