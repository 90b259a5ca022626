/**
 * The weights of single samples, which the studies plot. Not part of the public API.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.analysis.weights;

import org.jspecify.annotations.NullMarked;
