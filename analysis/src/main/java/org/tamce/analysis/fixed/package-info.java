/**
 * An integer-only model of the streaming estimator, for firmware. Not public API.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.analysis.fixed;

import org.jspecify.annotations.NullMarked;
