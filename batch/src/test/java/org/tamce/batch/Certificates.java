package org.tamce.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Arrays;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** An authority of the test's own, and its certificates for 127.0.0.1 and for another name. */
record Certificates(Path folder) {
  private static final String SCRIPT =
      """
      set -e
      new='openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2'
      mkdir authorities
      $new -subj /CN=authority -keyout authority.key -out authorities/authority.pem
      openssl rehash authorities
      echo 'not a certificate' >authorities/other.pem
      for each in host=IP:127.0.0.1 stranger=DNS:stranger.invalid; do
        name=${each%=*}
        $new -subj /CN=$name -CA authorities/authority.pem -CAkey authority.key \
          -addext subjectAltName=${each#*=} -addext basicConstraints=CA:FALSE \
          -keyout $name.key -out $name.pem
        openssl pkcs12 -export -in $name.pem -inkey $name.key -passout pass:test -out $name.p12
      done
      """;

  static Certificates make(Path folder) throws Exception {
    assumeInstalled("openssl");
    run(folder, SCRIPT);
    return new Certificates(folder);
  }

  static void assumeInstalled(String program) {
    assumeTrue(
        Arrays.stream(System.getenv("PATH").split(":"))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
        program + " is not installed");
  }

  static void run(Path folder, String script) throws Exception {
    Process process =
        new ProcessBuilder("bash", "-c", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(said).isZero();
  }

  String authorities() {
    return folder.resolve("authorities").toString();
  }

  /** Returns what a server needs to show the certificate of "host" or of "stranger". */
  SSLContext of(String name) throws Exception {
    KeyStore store = KeyStore.getInstance("PKCS12");
    try (InputStream in = Files.newInputStream(folder.resolve(name + ".p12"))) {
      store.load(in, "test".toCharArray());
    }
    KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, "test".toCharArray());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), null, null);
    return context;
  }
}
