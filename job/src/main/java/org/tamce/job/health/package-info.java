/**
 * Tells from a result's rows which channels are at fault. Not public API.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.job.health;

import org.jspecify.annotations.NullMarked;
