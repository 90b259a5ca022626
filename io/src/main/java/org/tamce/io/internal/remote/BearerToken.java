package org.tamce.io.internal.remote;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.tamce.common.DataException;
import org.tamce.common.Problems;

/** Finds the user's token by the rules of the WLCG Bearer Token Discovery. */
final class BearerToken {
  /** The syntax of RFC 6750, which also keeps a line break out of a request's headers. */
  private static final String VALID = "[\\w.~+/-]++=*";

  private static final int LONGEST = 1 << 15;

  private BearerToken() {}

  /**
   * Returns the first token that is not empty.
   *
   * @param shared the last folder to look in, which is /tmp by the rules
   */
  static Optional<String> discover(Map<String, String> environment, Path shared)
      throws DataException {
    Optional<String> token = checked(environment.getOrDefault("BEARER_TOKEN", ""), "BEARER_TOKEN");
    String file = environment.getOrDefault("BEARER_TOKEN_FILE", "");
    if (token.isEmpty() && !file.isEmpty()) {
      // The name is not shown: it is an easy slip to put the token itself there.
      token = read(Path.of(file), "the file that BEARER_TOKEN_FILE names");
    }
    String runtime = environment.getOrDefault("XDG_RUNTIME_DIR", "");
    if (token.isEmpty() && !runtime.isEmpty()) {
      token = ofUser(Path.of(runtime));
    }
    return token.isEmpty() ? ofUser(shared) : token;
  }

  private static Optional<String> ofUser(Path folder) throws DataException {
    Path file = folder.resolve("bt_u" + new UnixSystem().getUid());
    return Files.exists(file) ? read(file, file.toString()) : Optional.empty();
  }

  private static Optional<String> read(Path file, String place) throws DataException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(LONGEST + 1);
    } catch (IOException e) {
      throw new DataException(place + " cannot be read: " + Problems.describe(e));
    }
    return checked(new String(bytes, ISO_8859_1), place);
  }

  private static Optional<String> checked(String text, String place) throws DataException {
    String token = text.strip();
    if (!token.isEmpty() && (text.length() > LONGEST || !token.matches(VALID))) {
      throw new DataException(
          place + " does not hold a bearer token; it must have the token alone, as plain ASCII");
    }
    return Optional.of(token).filter(found -> !found.isEmpty());
  }
}
