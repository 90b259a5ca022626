/**
 * Writes ROOT files and NumPy arrays. Not part of the public API.
 *
 * <p>{@code classes.txt} describes the ROOT classes. Both the objects and the streamer record are
 * made from it, so they cannot disagree.
 */
@NullMarked
package org.tamce.io.internal.write;

import org.jspecify.annotations.NullMarked;
