package org.tamce.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.util.Throwables.getStackTrace;
import static org.tamce.batch.Outcome.tamce;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tamce.batch.ScriptedXrootd.Answer;
import org.tamce.common.DataException;
import org.tamce.common.bytes.ByteSource;
import org.tamce.job.CalibrationJob;
import org.tamce.job.Job;
import org.tamce.job.JobConfig;
import org.tamce.option.OptionSet;

/** A token goes only over TLS, only where the user has said, and into nothing that is kept. */
class RemoteTokensTest extends RemoteWorkspace {
  private static final String TOKEN = "eyJhbGci.c2VjcmV0-of_the.user";
  private static final String IN_URL = "?authz=Bearer%20" + TOKEN;

  @TempDir static Path keys;
  private static Certificates certificates;

  private final Map<String, String> environment = new HashMap<>();

  @BeforeAll
  static void makeCertificates() throws Exception {
    certificates = Certificates.make(keys);
  }

  @BeforeEach
  void giveToken() throws IOException {
    environment.put("X509_CERT_DIR", certificates.authorities());
    environment.put("BEARER_TOKEN", TOKEN);
    Files.writeString(data.resolve("file"), "samples");
  }

  /** Starts a server with TLS that wants the token, in a header or in the URL. */
  private RangeServer guarded() throws Exception {
    RangeServer server = started(new RangeServer(data, certificates.of("host")));
    server.before =
        x ->
            !(x.getRequestURI() + RangeServer.header(x, "Authorization")).contains(TOKEN)
                && RangeServer.status(x, 401);
    return server;
  }

  /** The same, which then sends the client on with the token in the URL, as real ones do. */
  private RangeServer redirecting(String target) throws Exception {
    RangeServer server = guarded();
    RangeServer.Interception guard = server.before;
    server.before = x -> guard.answers(x) || RangeServer.redirect(x, target);
    return server;
  }

  private void assertRefused(String url, String... messages) {
    assertThatThrownBy(() -> text(url, environment))
        .isInstanceOf(DataException.class)
        .hasMessageContainingAll(messages)
        .satisfies(e -> assertThat(getStackTrace(e)).doesNotContain(TOKEN));
  }

  private static void assertNoToken(List<String> requests) {
    assertThat(requests).isNotEmpty().noneMatch(request -> request.contains(TOKEN));
  }

  @Test
  void namedServerGetsTheTokenOnlyIfItAsks() throws Exception {
    RangeServer server = guarded();
    assertThat(text(server.url("file").replace("https", "davs"), environment)).isEqualTo("samples");
    assertThat(server.requests).last().asString().endsWith(" Bearer " + TOKEN);

    server.requests.clear();
    server.before = exchange -> false;
    assertThat(text(server.url("file"), environment)).isEqualTo("samples");
    assertNoToken(server.requests);
  }

  @Test
  void tokenFileIsReadAgainWhenItIsRenewed() throws Exception {
    noise("file", 1_000_000, 1);
    RangeServer server = guarded();
    environment.remove("BEARER_TOKEN");
    environment.put("BEARER_TOKEN_FILE", Files.writeString(file("token"), TOKEN + "\n") + "");
    try (ByteSource source = open(server.url("file"), environment)) {
      Files.writeString(file("token"), TOKEN + "renewed");
      source.read(500_000, 1);
    }
    assertThat(server.requests).anyMatch(request -> request.endsWith("renewed"));
  }

  @Test
  void noTokenGoesWithoutTls() throws Exception {
    RangeServer plain = started(new RangeServer(data));
    environment.put("TAMCE_TRUSTED_HOSTS", "127.0.0.1");
    assertRefused(plain.url("file" + IN_URL), "only over TLS");
    assertThat(plain.requests).isEmpty();

    RangeServer front = redirecting(plain.url("file" + IN_URL + "&copy=" + TOKEN + "&pool=7"));
    assertThat(text(front.url("file"), environment)).isEqualTo("samples");
    assertThat(plain.requests).allMatch(request -> request.startsWith("/file?pool=7 "));
    plain.before = exchange -> RangeServer.status(exchange, 401);
    assertRefused(plain.url("file"), "only over TLS");
    assertNoToken(plain.requests);
  }

  @Test
  void redirectTakesTheTokenOnlyToAnAllowedServer() throws Exception {
    RangeServer pool = guarded();
    RangeServer front = redirecting(pool.url("file" + IN_URL + "&pool=7"));
    assertRefused(front.url("file"), "TAMCE_TRUSTED_HOSTS=" + pool.address());
    assertRefused(redirecting(pool.url(TOKEN + "/file")).url("file"), "holds the token");
    environment.put("BEARER_TOKEN", "another");
    environment.put("TAMCE_TRUSTED_HOSTS", "*.invalid, 127.0.0.10,127.0.0.1:1");
    assertRefused(front.url("file" + IN_URL), "TAMCE_TRUSTED_HOSTS=" + pool.address());
    assertNoToken(pool.requests);
    assertThat(pool.requests).allMatch(request -> request.matches("/file\\?pool=7 \\S+ "));

    environment.put("BEARER_TOKEN", TOKEN);
    environment.put("TAMCE_TRUSTED_HOSTS", pool.address());
    assertThat(text(redirecting(pool.url("file")).url("file"), environment)).isEqualTo("samples");
  }

  @Test
  void certificatesAreAlwaysVerified() throws Exception {
    RangeServer stranger = started(new RangeServer(data, certificates.of("stranger")));
    ScriptedXrootd strangerOfRoot = started(new ScriptedXrootd(certificates.of("stranger")));
    assertRefused(stranger.url("file" + IN_URL), "certificate of", "is not accepted");
    assertRefused(strangerOfRoot.url("file" + IN_URL), "certificate of", "is not accepted");

    RangeServer unknown = guarded();
    ScriptedXrootd unknownOfRoot = started(new ScriptedXrootd(certificates.of("host")));
    environment.put("X509_CERT_DIR", data.toString());
    assertRefused(unknown.url("file" + IN_URL), "is not accepted", "X509_CERT_DIR");
    assertRefused(unknownOfRoot.url("file" + IN_URL), "is not accepted", "X509_CERT_DIR");
    assertThat(
            List.of(
                stranger.requests,
                strangerOfRoot.requests,
                unknown.requests,
                unknownOfRoot.requests))
        .allMatch(List::isEmpty);
  }

  @Test
  void xrootdLoginTakesTheTokenOnlyOverTlsAndToATrustedServer() throws Exception {
    ScriptedXrootd plain = started(new ScriptedXrootd(null));
    plain.logins = "&P=ztn,0:4096:&P=krb5,host";
    assertRefused(plain.url("file"), "ztn or krb5", "only over TLS", "https://");
    assertRefused(plain.url("file" + IN_URL), "offers no TLS", "https://");
    assertNoToken(plain.requests);

    ScriptedXrootd pool = started(new ScriptedXrootd(certificates.of("host")));
    ScriptedXrootd front = started(new ScriptedXrootd(certificates.of("host")));
    front.opening = path -> new Answer(4004, pool.port(), "127.0.0.1?pool=7&copy=" + TOKEN);
    assertThat(text(front.url("file" + IN_URL), environment)).isEqualTo(ScriptedXrootd.CONTENT);
    assertThat(pool.requests).contains("plain /file?pool=7");
    front.logins = plain.logins;
    pool.logins = plain.logins;
    assertRefused(front.url("file"), "TAMCE_TRUSTED_HOSTS=127.0.0.1:" + pool.port());
    assertNoToken(pool.requests);

    environment.put("TAMCE_TRUSTED_HOSTS", "127.0.0.1");
    assertThat(text(front.url("file"), environment)).isEqualTo(ScriptedXrootd.CONTENT);
    assertThat(pool.requests).anyMatch(request -> request.matches("(?s)tls ztn.*" + TOKEN + "\0"));
    assertNoToken(
        Stream.concat(front.requests.stream(), pool.requests.stream())
            .filter(request -> request.startsWith("plain"))
            .toList());
  }

  @Test
  void serversWordsAreShownWithoutTheToken() throws Exception {
    ScriptedXrootd server = started(new ScriptedXrootd(certificates.of("host")));
    server.opening = path -> new Answer(4003, 3010, "no " + path + " for " + TOKEN + "\033[2J");
    assertRefused(server.url("file" + IN_URL), "no /file", "for (token)?[2J", "has not expired");
  }

  @Test
  void slipsOfTheUserDoNotShowTheToken() throws IOException {
    String url = started(new RangeServer(data)).url("a.root");
    Path input = simulate("a.root", "--events 5");
    String user = url.replace("//", "//me:" + TOKEN + "@");
    for (Object[] line :
        List.of(
            words("run", url + IN_URL),
            words("run", user),
            words("run", "@" + url + IN_URL),
            words("run", "http://127.0.0.1:x/a" + IN_URL),
            words("run", "s3://127.0.0.1/a" + IN_URL),
            words("run", input, "--friend", url + IN_URL),
            words("run", input, "--friend", user),
            words("run", input, "--delays", url + IN_URL),
            words("run", input, "--config", url + IN_URL),
            words("run", input, "--truth", url + IN_URL),
            words("run", input, "-o", url + IN_URL),
            words("merge", url + IN_URL))) {
      Outcome outcome =
          tamce(Stream.concat(Stream.of(line), Stream.of("--debug -o", file("o.csv"))).toArray());
      assertThat(outcome.status()).as(outcome.err()).isIn(1, 2);
      assertThat(outcome.err()).contains("127.0.0.1").doesNotContain(TOKEN);
    }
    JobConfig config = JobConfig.fromOptions(Map.of("friend", url + IN_URL + ",b.root"));
    assertThat(config.toOptions()).containsEntry("friend", url + ",b.root");
    assertThat(
            Job.of(config, List.of(url + IN_URL), OptionSet.EMPTY)
                + " "
                + CalibrationJob.of(config, List.of(url + IN_URL), OptionSet.EMPTY))
        .contains(url)
        .doesNotContain(TOKEN);
  }

  @Test
  void nothingThatAJobSaysOrWritesHoldsTheToken() throws Exception {
    RangeServer server = guarded();
    RangeServer ofHeader = guarded();
    simulate("data/a.root", "--events 40");
    simulate("data/b.npy", "--events 2000");
    Files.createDirectory(file("out"));
    String input = server.url("a.root" + IN_URL);
    String friend = " --friend f=" + ofHeader.url("a.root?id=1&key=" + TOKEN + "2") + " ";

    command(0, "run " + input + friend + "--truth f.truth -o r.aida -o r.csv -o r.html");
    assertThat(file("out/r.html")).content().contains("Highest G, rank 1");
    command(0, "calibrate " + input + friend + "-o delays.json");
    command(0, "inspect --json " + input + friend);
    RangeServer.Interception guard = ofHeader.before;
    Path state = file("out/s.csv.resume/state.json");
    ofHeader.before = x -> Files.exists(state) ? RangeServer.status(x, 403) : guard.answers(x);
    command(1, "run --debug --resume -o s.csv " + input + " " + ofHeader.url("b.npy"));

    assertThat(List.of(state, file("out/delays.json"), file("out/r.csv.json"), file("out/r.html")))
        .allSatisfy(path -> assertThat(path).content().contains("a.root"));
    try (Stream<Path> files = Files.walk(file("out"))) {
      for (Path path : files.filter(Files::isRegularFile).toList()) {
        try (InputStream stored = Files.newInputStream(path);
            InputStream in = path.endsWith("r.aida") ? new GZIPInputStream(stored) : stored) {
          assertThat(new String(in.readAllBytes(), ISO_8859_1).contains(TOKEN))
              .as("" + path)
              .isFalse();
        }
      }
    }
  }

  /** Runs a command in a process with the test's environment, and adds its words to a log. */
  private void command(int status, String line) throws Exception {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    words.add(Main.class.getName());
    words.addAll(List.of(line.split(" +")));
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(file("out").toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(file("out/log").toFile()));
    builder.environment().putAll(environment);
    int found = builder.start().waitFor();
    assertThat(found).as(Files.readString(file("out/log"))).isEqualTo(status);
  }
}
