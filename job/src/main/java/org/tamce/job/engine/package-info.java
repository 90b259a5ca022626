/**
 * The pass over the inputs: reading in order, scoring, shards and resuming.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.job.engine;

import org.jspecify.annotations.NullMarked;
