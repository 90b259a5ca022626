package org.tamce.io.internal.remote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Problems;
import org.tamce.common.Text;

/** The certificate authorities of the grid, together with Java's own. */
final class Authorities {
  private static final String VARIABLE = "X509_CERT_DIR";
  private static final Path USUAL_FOLDER = Path.of("/etc/grid-security/certificates");

  private final String given;
  private @Nullable SSLSocketFactory sockets;

  Authorities(Map<String, String> environment) {
    given = environment.getOrDefault(VARIABLE, "");
  }

  /** Returns sockets that verify a server's certificate. Their user must have its name checked. */
  synchronized SSLSocketFactory sockets() throws IOException {
    if (sockets == null) {
      try {
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        for (Certificate certificate : certificates()) {
          store.setCertificateEntry("authority" + store.size(), certificate);
        }
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, managers(store).getTrustManagers(), null);
        sockets = context.getSocketFactory();
      } catch (GeneralSecurityException e) {
        throw new DataException("TLS cannot be set up: " + e.getMessage(), e);
      }
    }
    return sockets;
  }

  private static TrustManagerFactory managers(@Nullable KeyStore store)
      throws GeneralSecurityException {
    TrustManagerFactory factory =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    factory.init(store);
    return factory;
  }

  private Set<Certificate> certificates() throws GeneralSecurityException, DataException {
    X509TrustManager ofJava = (X509TrustManager) managers(null).getTrustManagers()[0];
    Set<Certificate> all = new HashSet<>(Arrays.asList(ofJava.getAcceptedIssuers()));
    if (given.isEmpty() && !Files.isDirectory(USUAL_FOLDER)) {
      return all;
    }
    Path folder = given.isEmpty() ? USUAL_FOLDER : Path.of(given);
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.{[0-9],pem,crt}")) {
      files.forEach(file -> all.addAll(read(file)));
    } catch (IOException e) {
      throw Problems.within(VARIABLE + " " + folder, e);
    }
    return all;
  }

  private static Set<Certificate> read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new HashSet<>(CertificateFactory.getInstance("X.509").generateCertificates(in));
    } catch (IOException | CertificateException e) {
      // Such a folder also holds keys, revocation lists and dead links. They give no trust.
      return Set.of();
    }
  }

  /** Returns a failure as it is, or a refusal if it comes from a server's certificate. */
  static IOException orRefusal(IOException failure, String server) {
    Throwable deepest = null;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof GeneralSecurityException) {
        deepest = cause;
      }
    }
    if (deepest == null || !(failure instanceof SSLHandshakeException)) {
      return failure;
    }
    return new DataException(
        Text.format(
            "the certificate of %s is not accepted (%s); check the host's name, and set %s to a"
                + " folder with its authority's certificate",
            server, String.valueOf(deepest.getMessage()), VARIABLE));
  }
}
