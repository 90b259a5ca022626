package org.tamce.io.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.net.ssl.HttpsURLConnection;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.Urls;
import org.tamce.common.Version;
import org.tamce.common.bytes.UrlPath;

/**
 * Asks for one file over HTTP, through its redirects, and with a token where one is wanted.
 *
 * <p>{@link HttpURLConnection} is used because the JDK's newer client has no time-out for a body
 * that stalls.
 */
final class HttpRequests {
  static final int UNSATISFIABLE = 416;

  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Set<Integer> DENIALS = Set.of(401, 403);
  private static final Set<Integer> ABSENT = Set.of(404, 410);
  private static final Set<Integer> PASSING = Set.of(408, 429, 500, 502, 503, 504);
  private static final Set<Integer> ANSWERS = Set.of(200, 206, UNSATISFIABLE);
  private static final int LONGEST_ERROR_PAGE = 1 << 16;
  private static final Pattern NOT_IN_URI =
      Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w%.~!$&'()*+,;=:@/?-]");

  private final UrlPath origin;
  private final Network network;
  private final Credentials credentials;

  /** Where the last redirects ended. It spares each request the way through them. */
  private volatile @Nullable UrlPath shortcut;

  /** The end of a chain of redirects, with its headers read. */
  record HttpAnswer(UrlPath url, int status, HttpURLConnection connection) {
    String header(String name) {
      return Objects.toString(connection.getHeaderField(name), "");
    }

    /** Reads a short body, so that the connection can be used again. */
    void discard() throws IOException {
      try (InputStream in =
          status >= 400 ? connection.getErrorStream() : connection.getInputStream()) {
        if (in != null) {
          in.readNBytes(LONGEST_ERROR_PAGE);
        }
      }
    }
  }

  HttpRequests(UrlPath origin, Network network) {
    this.origin = origin;
    this.network = network;
    credentials = network.credentials();
  }

  /** Has the next request start from the URL that the user gave. */
  void forgetRedirects() {
    shortcut = null;
  }

  /** Returns an answer with the status 200, 206 or 416. */
  HttpAnswer get(String range) throws IOException {
    if (!origin.isTls() && Credentials.holdsSecret(origin)) {
      throw new DataException(
          "its URL holds a token, which goes only over TLS; use the server's https:// address");
    }
    UrlPath known = shortcut;
    boolean withToken =
        credentials.isAllowed(origin) || network.wantingToken().contains(origin.server());
    HttpAnswer answer = follow(known == null ? origin : known, range, withToken);
    if (known != null && !ANSWERS.contains(answer.status())) {
      // The address that a redirect gave may have been good for a short time only.
      answer = follow(origin, range, withToken);
    }
    if (!withToken && DENIALS.contains(answer.status())) {
      // A public server never sees the token, and some would refuse one that they do not know.
      network.wantingToken().add(origin.server());
      answer = follow(origin, range, true);
    }
    if (!ANSWERS.contains(answer.status())) {
      throw failure(answer);
    }
    shortcut = answer.url().equals(origin) ? null : answer.url();
    return answer;
  }

  private HttpAnswer follow(UrlPath start, String range, boolean withToken) throws IOException {
    UrlPath url = start;
    for (int hop = 0; hop <= Network.MOST_REDIRECTS; hop++) {
      HttpAnswer answer = send(url, range, withToken);
      if (!ANSWERS.contains(answer.status())) {
        answer.discard();
      }
      if (!REDIRECTS.contains(answer.status())) {
        return answer;
      }
      UrlPath target = target(answer);
      url = credentials.forwarded(target, target.isTls());
    }
    throw new DataException("the server's redirects have no end");
  }

  private static UrlPath target(HttpAnswer redirect) throws DataException {
    String location = redirect.header("Location").replaceFirst("(?s)#.*", "");
    try {
      UrlPath from = redirect.url();
      String whole =
          location.startsWith("?")
              ? from + location
              : Urls.isUrl(location) ? location : uri(from).resolve(encoded(location)).toString();
      if (!location.isEmpty() && Urls.isUrl(whole) && !UrlPath.parse(whole).isXrootd()) {
        return UrlPath.parse(whole);
      }
    } catch (DataException | IllegalArgumentException e) {
      // Its message would repeat the address, in which there may be a token.
    }
    throw new DataException("the server redirects to something that is no HTTP address");
  }

  private HttpAnswer send(UrlPath url, String range, boolean withToken) throws IOException {
    HttpURLConnection connection;
    try {
      connection = (HttpURLConnection) uri(url).toURL().openConnection();
    } catch (IllegalArgumentException e) {
      throw new DataException("it is not a valid address");
    }
    if (connection instanceof HttpsURLConnection secure) {
      secure.setSSLSocketFactory(network.authorities().sockets());
    }
    connection.setInstanceFollowRedirects(false);
    connection.setUseCaches(false);
    connection.setConnectTimeout(network.silenceMillis());
    connection.setReadTimeout(network.silenceMillis());
    connection.setRequestProperty("User-Agent", "tamce/" + Version.NUMBER);
    connection.setRequestProperty("Accept", "*/*");
    connection.setRequestProperty("Accept-Encoding", "identity");
    connection.setRequestProperty("Range", range);
    Optional<String> token = withToken ? credentials.tokenFor(url, url.isTls()) : Optional.empty();
    token.ifPresent(text -> connection.setRequestProperty("Authorization", "Bearer " + text));
    try {
      return new HttpAnswer(url, connection.getResponseCode(), connection);
    } catch (IOException e) {
      throw Authorities.orRefusal(e, credentials.hide(url.server()));
    }
  }

  private IOException failure(HttpAnswer answer) throws DataException {
    int status = answer.status();
    String server = credentials.hide(answer.url().server());
    if (PASSING.contains(status)) {
      String after = answer.header("Retry-After");
      return new BusyException(
          server + " answers with HTTP status " + status,
          Duration.ofSeconds(after.matches("\\d{1,6}") ? Long.parseLong(after) : 0));
    }
    if (DENIALS.contains(status)) {
      return new DataException(
          server
              + " denies access (HTTP status "
              + status
              + "); "
              + credentials.advice(answer.url(), answer.url().isTls()));
    }
    if (ABSENT.contains(status)) {
      return new DataException("no such file (HTTP status " + status + "); check the URL");
    }
    return new DataException(
        server
            + (status < 0 ? " does not speak HTTP" : " answers with HTTP status " + status)
            + "; check the URL");
  }

  private static URI uri(UrlPath url) {
    return URI.create(
        (url.isTls() ? "https://" : "http://")
            + url.authority()
            + encoded(url.path() + (url.query().isEmpty() ? "" : "?" + url.query())));
  }

  /** Leaves what is encoded already, so that a name may be typed either way. */
  private static String encoded(String text) {
    HexFormat escapes = HexFormat.of().withPrefix("%").withUpperCase();
    return NOT_IN_URI
        .matcher(text)
        .replaceAll(found -> escapes.formatHex(found.group().getBytes(UTF_8)));
  }
}
