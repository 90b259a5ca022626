package org.tamce.rootio.read;

/** A part of an array of bytes. */
final class ByteSpan {
  final byte[] bytes;
  final int from;
  final int length;

  ByteSpan(byte[] bytes, int from, int length) {
    this.bytes = bytes;
    this.from = from;
    this.length = length;
  }
}
