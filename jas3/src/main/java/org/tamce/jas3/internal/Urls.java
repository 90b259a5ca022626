package org.tamce.jas3.internal;

import java.util.regex.Pattern;

/** Tells URLs from paths, and keeps their tokens and passwords out of what is shown or stored. */
final class Urls {
  private static final String SCHEME = "(?i)\\b[a-z]{3,}://";
  private static final Pattern START = Pattern.compile(SCHEME);
  private static final Pattern USER = Pattern.compile("(" + SCHEME + ")[^/?\\s]*@");
  private static final Pattern QUERY =
      Pattern.compile("(" + SCHEME + "[^?\\n]*)\\?(?:Bearer |\\S)*+");

  private Urls() {}

  static boolean isUrl(String name) {
    return START.matcher(name).lookingAt();
  }

  static boolean holdsUrl(String text) {
    return START.matcher(text).find();
  }

  /** Returns some text without the user and the query of each URL in it. */
  static String withoutSecrets(String text) {
    return QUERY.matcher(USER.matcher(text).replaceAll("$1")).replaceAll("$1");
  }

  static boolean holdsSecret(String text) {
    return !withoutSecrets(text).equals(text);
  }
}
