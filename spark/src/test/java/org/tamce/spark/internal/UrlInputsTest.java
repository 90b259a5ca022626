package org.tamce.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tamce.common.Notices;
import org.tamce.common.UsageException;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.options.Selection;
import org.tamce.job.JobConfig;
import org.tamce.job.engine.ImpliedOptions;

class UrlInputsTest {
  private static final Path FOLDER = Path.of("../io/src/test/resources/friends");

  private static HttpServer serve() throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            Path file = FOLDER.resolve(exchange.getRequestURI().getPath().substring(1));
            exchange.sendResponseHeaders(200, Files.size(file));
            Files.copy(file, exchange.getResponseBody());
          }
        });
    server.start();
    return server;
  }

  private static String url(HttpServer server, String name) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/" + name;
  }

  @Test
  void executorReadsAUrlAndAFriendOnAnotherServer() throws IOException {
    HttpServer first = serve();
    HttpServer second = serve();
    try {
      JobConfig config =
          JobConfig.fromOptions(
              Map.of(
                  "waveforms",
                  "waves",
                  "truth",
                  "energy",
                  "friend",
                  url(second, "mc/ordered.root")));
      Selection options = ImpliedOptions.selection(config);
      Configuration hadoop = new Configuration();
      Input seen =
          HadoopInputs.of(List.of(url(first, "data.root")), config, hadoop).inputs().get(0);
      Input found = InputReference.of(0, seen, seen.fingerprint(), options).find(hadoop);

      assertThat(found.addresses()).containsExactly(url(first, "data.root"));
      try (EntryReader reader =
          EntryReader.open(found, options, EntryReader.Purpose.ANALYSIS, Notices.IGNORED)) {
        Entry entry = new Entry();
        reader.skipTo(3);
        assertThat(reader.next(entry)).isTrue();
        assertThat(entry.trueG()).isEqualTo(103);
      }
    } finally {
      first.stop(0);
      second.stop(0);
    }
  }

  @Test
  void tokenInAUrlIsRefused(@TempDir Path folder) throws IOException {
    HttpServer server = serve();
    Path list = Files.writeString(folder.resolve("list"), url(server, "data.root?authz=abcdefgh"));
    try {
      assertThatThrownBy(
              () -> HadoopInputs.of(List.of("@" + list), JobConfig.defaults(), new Configuration()))
          .isInstanceOf(UsageException.class)
          .hasMessageContaining("BEARER_TOKEN_FILE")
          .hasMessageNotContaining("abcdefgh");
    } finally {
      server.stop(0);
    }
  }
}
