/**
 * Finds what the channels share without a signal, such as padding, and so makes noise look
 * coherent. It reads events and never changes them. Not part of the public API.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.analysis.artefact;

import org.jspecify.annotations.NullMarked;
