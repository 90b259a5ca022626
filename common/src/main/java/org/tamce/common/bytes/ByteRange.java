package org.tamce.common.bytes;

/** Some consecutive bytes of a source. */
public record ByteRange(long position, long length) {
  /** Returns the position after its last byte. */
  public long end() {
    return position + length;
  }
}
