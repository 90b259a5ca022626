/**
 * The size of a job, on which the choice of kernel depends. Not part of the public API.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.analysis.workload;

import org.jspecify.annotations.NullMarked;
