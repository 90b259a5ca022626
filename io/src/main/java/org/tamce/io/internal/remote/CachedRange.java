package org.tamce.io.internal.remote;

import java.util.NavigableMap;
import java.util.concurrent.CompletableFuture;
import org.tamce.common.bytes.ByteRange;

/** Bytes of a remote file that have come, or have been asked for. */
final class CachedRange {
  final ByteRange range;
  final CompletableFuture<byte[]> bytes = new CompletableFuture<>();

  /** Those of its file, by position. */
  final NavigableMap<Long, CachedRange> owner;

  /** Whether a reader has said that it is a block of its own, so that nothing need be guessed. */
  boolean announced;

  CachedRange(ByteRange range, NavigableMap<Long, CachedRange> owner) {
    this.range = range;
    this.owner = owner;
  }
}
