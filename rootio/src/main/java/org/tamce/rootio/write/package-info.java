/**
 * Writes ROOT files and NumPy arrays. Not part of the public API.
 *
 * <p>{@code classes.txt} describes the ROOT classes. Both the objects and the streamer record are
 * made from it, so they cannot disagree.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.rootio.write;

import org.jspecify.annotations.NullMarked;
