package org.tamce.io.internal.remote;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.tamce.common.OptionValues;
import org.tamce.common.UsageException;

/**
 * What all the connections of a job share.
 *
 * @param patience how long a read may go without any progress, over all its tries
 * @param wantingToken the HTTP servers that have asked for a token
 */
record Network(
    Credentials credentials, Authorities authorities, Duration patience, Set<String> wantingToken) {
  static final String TIMEOUT = "TAMCE_REMOTE_TIMEOUT";
  static final int MOST_REDIRECTS = 16;

  private static final int LONGEST_SILENCE_MILLIS = 60_000;

  static Network of(Map<String, String> environment) {
    String given = environment.getOrDefault(TIMEOUT, "").strip();
    try {
      return new Network(
          new Credentials(environment),
          new Authorities(environment),
          Duration.ofSeconds(given.isEmpty() ? 120 : OptionValues.whole(given, 1, 86_400)),
          ConcurrentHashMap.newKeySet());
    } catch (IllegalArgumentException e) {
      throw new UsageException(TIMEOUT + " is in seconds: " + e.getMessage());
    }
  }

  /** Returns how long one connection may be silent, which leaves time to try others. */
  int silenceMillis() {
    return (int) Math.min(LONGEST_SILENCE_MILLIS, patience.toMillis() / 2);
  }
}
