package org.tamce.io.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tamce.common.DataException;
import org.tamce.common.Text;
import org.tamce.common.Urls;
import org.tamce.common.bytes.UrlPath;

/**
 * The user's tokens, and the one place that decides where they may go: over TLS, to a server that
 * the user has named or allowed.
 */
final class Credentials {
  static final String TRUSTED_HOSTS = "TAMCE_TRUSTED_HOSTS";

  /** The parameters that carry a bearer token, whoever has issued it. */
  private static final Pattern BEARER = Pattern.compile("(?i)(authz|access_token|xrd\\.ztn)=.*");

  /** Those that are taken for a secret in a URL of the user's. */
  private static final Pattern SECRET =
      Pattern.compile("(?i)[^=]*(auth|token|ztn|jwt|macaroon|sig|secret|passw|key|cred)[^=]*=.*");

  /** A shorter value would be found in other text by chance. */
  private static final int SHORTEST_SECRET = 6;

  private final Map<String, String> environment;
  private final List<String> allowed;
  private final Set<String> named = ConcurrentHashMap.newKeySet();
  private final Map<String, String> queryOfFile = new ConcurrentHashMap<>();
  private final Map<String, String> tokenOfServer = new ConcurrentHashMap<>();
  private final Set<String> secrets = ConcurrentHashMap.newKeySet();

  Credentials(Map<String, String> environment) {
    this.environment = environment;
    allowed =
        List.of(
            environment.getOrDefault(TRUSTED_HOSTS, "").toLowerCase(Locale.ROOT).split("[,\\s]+"));
  }

  /** Takes note of a URL that the user has given. */
  void name(UrlPath url) {
    named.add(url.server());
    queryOfFile.merge(url.toString(), url.query(), (first, later) -> later.isEmpty() ? "" : first);
    String bearer = keep(url.query(), BEARER.asMatchPredicate());
    if (!bearer.isEmpty()) {
      tokenOfServer.putIfAbsent(url.getRoot().toString(), bearer);
    }
  }

  /**
   * Returns a URL with the query that the user gave for it. A file that was not named, such as a
   * friend beside an input, gets the bearer token that was given for its server.
   */
  UrlPath completed(UrlPath url) {
    String query = url.query();
    if (query.isEmpty()) {
      query = queryOfFile.getOrDefault(url.toString(), "");
    }
    if (query.isEmpty()) {
      query = tokenOfServer.getOrDefault(url.getRoot().toString(), "");
    }
    for (String parameter : query.split("&", -1)) {
      String value = decoded(parameter).replaceFirst("(?is)[^=]*=(Bearer[ +])?", "");
      if (SECRET.matcher(parameter).matches() && value.length() >= SHORTEST_SECRET) {
        secrets.add(value);
      }
    }
    return url.withQuery(query);
  }

  /** Returns whether a URL of the user's seems to hold a secret. */
  static boolean holdsSecret(UrlPath url) {
    return !keep(url.query(), SECRET.asMatchPredicate()).isEmpty();
  }

  /** Returns whether a URL to which a server has sent us holds a token. */
  boolean holdsToken(UrlPath url) {
    return !keep(url.query(), BEARER.asMatchPredicate().or(this::revealsSecret)).isEmpty();
  }

  boolean trusts(UrlPath url) {
    return named.contains(url.server()) || isAllowed(url);
  }

  /** Returns whether the environment lists its server. */
  boolean isAllowed(UrlPath url) {
    return allowed.stream()
        .anyMatch(
            entry ->
                List.of(url.host(), url.server()).stream()
                    .anyMatch(
                        name ->
                            entry.startsWith("*.")
                                ? name.endsWith(entry.substring(1))
                                : name.equals(entry)));
  }

  /** Returns the token if it may go to a server. Its file is read anew, as it may be renewed. */
  Optional<String> tokenFor(UrlPath url, boolean tls) throws DataException {
    if (!tls || !trusts(url)) {
      return Optional.empty();
    }
    Optional<String> token = BearerToken.discover(environment, Path.of("/tmp"));
    token.ifPresent(secrets::add);
    return token;
  }

  /**
   * Returns the target of a redirect without the tokens that may not go there. Servers copy the
   * client's token into the URL; what they have issued themselves is passed on over TLS.
   */
  UrlPath forwarded(UrlPath target, boolean tls) throws DataException {
    if (tls && trusts(target)) {
      return target;
    }
    if (revealsSecret(target.toString())) {
      throw new DataException(
          "the server redirects to a path that holds the token, which is not followed");
    }
    Predicate<String> barred =
        parameter -> revealsSecret(parameter) || (!tls && BEARER.matcher(parameter).matches());
    return target.withQuery(keep(target.query(), barred.negate()));
  }

  /** Says why a server that wants a token has had none, or that it has refused ours. */
  String advice(UrlPath url, boolean tls) throws DataException {
    if (!tls) {
      return "a token goes only over TLS, so use the server's https:// address";
    }
    if (!trusts(url)) {
      return "a token goes only to a server that you named; to allow this one, set "
          + TRUSTED_HOSTS
          + "="
          + hide(url.server());
    }
    return holdsSecret(url) || tokenFor(url, true).isPresent()
        ? "check that the token has not expired, and that it may read this path"
        : "give a token in BEARER_TOKEN, or in the file that BEARER_TOKEN_FILE names";
  }

  /** Returns the words of a server or of a library as they may be shown. */
  String hide(String text) {
    String shown = Urls.withoutSecrets(decoded(text)).replaceAll("\\?\\S+=\\S*", "");
    for (String secret : secrets) {
      shown = shown.replace(secret, "(token)");
    }
    return Text.printable(shown.strip());
  }

  private boolean revealsSecret(String text) {
    // A redirect may hold a URL inside its own, which is then encoded twice.
    String plain = decoded(decoded(text));
    return secrets.stream().anyMatch(secret -> plain.contains(secret) || text.contains(secret));
  }

  private static String decoded(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }

  private static String keep(String query, Predicate<String> parameter) {
    return Arrays.stream(query.split("&", -1)).filter(parameter).collect(Collectors.joining("&"));
  }
}
