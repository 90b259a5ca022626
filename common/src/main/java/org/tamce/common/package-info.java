/**
 * Errors, messages, JSON and the text of options.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.common;

import org.jspecify.annotations.NullMarked;
