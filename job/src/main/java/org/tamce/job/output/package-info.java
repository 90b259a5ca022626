/**
 * The files and the summary of a result.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.job.output;

import org.jspecify.annotations.NullMarked;
