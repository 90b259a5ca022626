/**
 * Measures how well a cut on G selects the signal. Not part of the public API.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.job.signal;

import org.jspecify.annotations.NullMarked;
