/**
 * The options that say what to read from an input. Not part of the public API.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.io.options;

import org.jspecify.annotations.NullMarked;
