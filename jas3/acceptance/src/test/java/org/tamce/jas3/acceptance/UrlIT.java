package org.tamce.jas3.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import javax.swing.JMenu;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;

/** A remote input, from a server of the test's own that insists on a query. */
@DisabledIf(
    value = "java.awt.GraphicsEnvironment#isHeadless",
    disabledReason = "it needs a display; try xvfb-run")
class UrlIT extends PluginTestBase {
  /** The engine refuses a real token without TLS, but the plugin treats every query as one. */
  private static final String QUERY = "site=secret";

  private static void send(HttpExchange exchange) throws IOException {
    try (exchange) {
      if (QUERY.equals(exchange.getRequestURI().getQuery())) {
        byte[] bytes = Files.readAllBytes(InstalledRelease.EVENTS);
        // One range that covers all that were asked for.
        String[] range = exchange.getRequestHeaders().getFirst("Range").split("[=,-]", -1);
        int first = Integer.parseInt(range[1]);
        int last = Math.min(bytes.length - 1, Integer.parseInt(range[range.length - 1]));
        exchange
            .getResponseHeaders()
            .set("Content-Range", "bytes " + first + "-" + last + "/" + bytes.length);
        exchange.sendResponseHeaders(206, last - first + 1);
        exchange.getResponseBody().write(bytes, first, last - first + 1);
      } else {
        exchange.sendResponseHeaders(403, -1);
      }
    }
  }

  @Test
  void analysesAndBrowsesWithoutShowingOrStoringTheQuery() throws Exception {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", UrlIT::send);
    server.start();
    try {
      String url = "http://localhost:" + server.getAddress().getPort() + "/far.root";
      host.finishStarting();
      SwingUtilities.invokeLater(() -> ((JMenu) host.menus.get("TAMCE")).getItem(1).doClick(0));
      DialogDriver question =
          DialogDriver.titled("TAMCE: Analyse URL", JOptionPane.class)
              .type("url", url + "?" + QUERY);
      SwingUtilities.invokeAndWait(() -> question.close(JOptionPane.OK_OPTION));
      DialogDriver form = DialogDriver.form("Analyse");
      form.untilText("count", "Entries: 60");
      String shown = form.text("command") + form.text("description");
      form.click("Analyse");
      until(() -> host.status.contains("the result is in /far"));
      until(() -> console().contains("Mean G"));
      host.script("browse", "/far", "");
      until(
          () ->
              host.aida.plotters.titles().contains("/far events")
                  && host.aida.plotters.page("/far events").regions.get(0).title.contains("G = "));

      assertThat(shown + console() + host.getUserProperties())
          .contains(url)
          .doesNotContain("secret");
    } finally {
      server.stop(0);
    }
  }
}
