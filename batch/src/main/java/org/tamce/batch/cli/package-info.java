/**
 * Command lines, help, progress and exit status.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.batch.cli;

import org.jspecify.annotations.NullMarked;
