/**
 * Where bytes come from. Not part of the public API.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.common.bytes;

import org.jspecify.annotations.NullMarked;
