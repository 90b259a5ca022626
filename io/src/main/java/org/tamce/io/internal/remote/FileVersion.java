package org.tamce.io.internal.remote;

/**
 * What a server says of a file with each answer.
 *
 * @param server the one that answered; another has its own copy, with its own tag and time
 * @param tag HTTP's entity tag, or empty
 * @param time of the last change, in any form, or empty
 */
record FileVersion(long size, String server, String tag, String time) {
  /** Returns whether a later answer shows that the file has changed. */
  boolean contradicts(FileVersion later) {
    return size != later.size
        || (server.equals(later.server) && (differ(tag, later.tag) || differ(time, later.time)));
  }

  /** Returns whether a later answer shows that it has not. */
  boolean isConfirmedBy(FileVersion later) {
    return equals(later) && !(tag + time).isEmpty();
  }

  private static boolean differ(String first, String later) {
    return !first.isEmpty() && !later.isEmpty() && !first.equals(later);
  }
}
