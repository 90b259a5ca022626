/**
 * Synthetic events, and the seeds of random draws.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.simulation.generator;

import org.jspecify.annotations.NullMarked;
