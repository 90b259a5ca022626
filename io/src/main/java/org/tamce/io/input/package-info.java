/**
 * From paths and options to events: formats, inputs, and their reader. Not public API.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.io.input;

import org.jspecify.annotations.NullMarked;
