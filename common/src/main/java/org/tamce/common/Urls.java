package org.tamce.common;

import java.util.regex.Pattern;

/** Tells the URLs of remote inputs from paths, and keeps their secrets out of any text. */
public final class Urls {
  /** One slash is enough, as that is what {@link java.nio.file.Path#of} leaves of a URL. */
  private static final String SCHEME = "(?i)(?:https?|davs?|x?roots?):/+";

  private Urls() {}

  /** Compiled only once some text may hold a URL. */
  private static final class UrlPatterns {
    static final Pattern START = Pattern.compile(SCHEME);
    static final Pattern USER = Pattern.compile("(" + SCHEME + ")[^/?\\s]*@");

    /** A query ends at a space, a quote or a comma, and before the colon of "URL: cause". */
    static final Pattern QUERY =
        Pattern.compile(
            "(" + SCHEME + "(?:(?!: )[^?\\n])*+)\\?(?:Bearer |\\\\,|[^\\s,':]++|:(?!\\s|$))*+");
  }

  /** Returns whether a name starts with a scheme that we read. */
  public static boolean isUrl(String name) {
    return name.contains(":/") && UrlPatterns.START.matcher(name).lookingAt();
  }

  /**
   * Returns some text without the query and the user of each URL in it. Servers have many names for
   * their tokens, so no part of a query is ever shown.
   */
  public static String withoutSecrets(String text) {
    if (!text.contains(":/")) {
      return text;
    }
    String anonymous = UrlPatterns.USER.matcher(text).replaceAll("$1");
    return UrlPatterns.QUERY.matcher(anonymous).replaceAll("$1");
  }
}
