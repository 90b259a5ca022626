package org.tamce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tamce.batch.Outcome.tamce;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.bytes.ByteSource;
import org.tamce.job.Job;
import org.tamce.job.JobConfig;
import org.tamce.job.JobListener;
import org.tamce.job.RunOptions;
import org.tamce.option.OptionSet;

/** Both protocols, against the real XRootD server. */
class XrootdServerTest extends RemoteWorkspace {
  @ParameterizedTest
  @ValueSource(strings = {"root", "http"})
  void jobFollowsARedirectAndOutlivesARestart(String scheme) throws Exception {
    run(simulate("data/a.root", "--events 4000"));
    XrootdServer pool = started(new XrootdServer(folder));
    XrootdServer front =
        started(new XrootdServer(folder, "xrootd.redirect " + pool.address() + " /"));
    AtomicBoolean restarted = new AtomicBoolean();
    Job.of(JobConfig.defaults(), List.of(front.url(scheme, "a.root")), OptionSet.EMPTY)
        .with(RunOptions.THREADS, 1)
        .withOutput(file("out.csv"))
        .run(
            JobListener.NONE,
            row -> {
              try {
                if (!restarted.getAndSet(true)) {
                  assertThat(pool.log()).contains("login");
                  pool.restart();
                }
              } catch (Exception e) {
                throw new IllegalStateException(e);
              }
            });
    assertThat(file("out.csv")).hasSameTextualContentAs(file("last.csv"));
    assertThat(pool.log()).as("the job has read on after the restart").contains("login");
  }

  @ParameterizedTest
  @ValueSource(strings = {"root", "http"})
  void smallAbsentAndChangingFilesAreTold(String scheme) throws Exception {
    Path small = simulate("data/small.npy", "--events 3");
    Files.createFile(data.resolve("empty"));
    noise("file", 1_000_000, 1);
    XrootdServer server = started(new XrootdServer(folder));
    assertSameRows(words(small, "--truth truth"), server.url(scheme, "small.npy"), "--truth truth");
    tamce("dump", server.url(scheme, "empty")).expect(1, "it is empty");
    tamce("dump", server.url(scheme, "lost")).expect(1, "lost: no such file");

    ByteSource source = open(server.url(scheme, "file"), Map.of());
    source.read(999_999, 1);
    noise("file", 1_000_000, 2);
    Certificates.run(data, "touch -d yesterday file");
    assertThatThrownBy(
            () -> {
              try (source) {
                source.read(500_000, 1);
              }
            })
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining("has changed");
  }

  @Test
  void tlsIsUsedWhenTheUrlOrTheServerAsks() throws Exception {
    Certificates certificates = Certificates.make(folder);
    Map<String, String> environment = Map.of("X509_CERT_DIR", certificates.authorities());
    byte[] bytes = noise("file", 3_000_000, 1);
    String tls =
        "xrd.tls %s %s\nxrd.tlsca certdir %s\n"
            .formatted(file("host.pem"), file("host.key"), certificates.authorities());
    XrootdServer able = started(new XrootdServer(folder, tls));
    XrootdServer demanding = started(new XrootdServer(folder, tls, "xrootd.tls data"));
    for (String url :
        List.of(
            able.url("roots", "file"),
            able.url("root", "file?authz=abcdefgh"),
            able.url("davs", "file"),
            demanding.url("root", "file"))) {
      try (ByteSource source = open(url, environment)) {
        assertThat(source.read(0, bytes.length).array()).as(url).isEqualTo(bytes);
      }
    }
    assertThat((able.log() + demanding.log()).lines().filter(line -> line.contains(" pvt ")))
        .isNotEmpty()
        .allMatch(line -> line.contains("TLS"));
  }

  @Test
  void loginThatWeLackIsNamed() throws Exception {
    Certificates.assumeInstalled("xrdsssadmin");
    Certificates.run(folder, "echo y | xrdsssadmin add keytab");
    Files.writeString(data.resolve("file"), "samples");
    String shared = "xrootd.seclib libXrdSec.so\nsec.protocol sss -s " + file("keytab");
    XrootdServer closed = started(new XrootdServer(folder, shared));
    tamce("dump", closed.url("root", "file"))
        .expect(1, closed.address() + " needs a login by sss", "https://");
    assertThatThrownBy(() -> open(closed.url("roots", "file"), Map.of()))
        .hasMessageContaining("offers no TLS");

    XrootdServer open = started(new XrootdServer(folder, shared, "sec.protocol unix"));
    assertThat(text(open.url("root", "file"), Map.of())).isEqualTo("samples");
  }
}
