/**
 * Single events of a result, read again from its inputs to be looked at.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.job.display;

import org.jspecify.annotations.NullMarked;
