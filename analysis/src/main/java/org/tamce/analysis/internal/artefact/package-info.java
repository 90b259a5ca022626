/**
 * Finds what the channels share without a signal, such as padding, and so makes noise look
 * coherent. It reads events and never changes them. Not position of the public API.
 */
@NullMarked
package org.tamce.analysis.internal.artefact;

import org.jspecify.annotations.NullMarked;
