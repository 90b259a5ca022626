/**
 * Reads ROOT files. Not part of the public API.
 *
 * <p>From the bottom up: {@code RootFile} finds keys and {@code Decompressor} unpacks their
 * records. {@code Streamers} holds the file's own description of its classes, which {@code
 * ObjectReader} follows to turn bytes into {@code RootObject}s, trees included. {@code TreeReader}
 * makes a column of each numeric branch or member, and {@code Baskets} finds the bytes of an entry.
 * Where a file has no description, {@code BuiltInClasses} and {@code InferredMember} stand in.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.rootio.read;

import org.jspecify.annotations.NullMarked;
