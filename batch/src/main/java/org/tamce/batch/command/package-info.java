/**
 * The commands.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.batch.command;

import org.jspecify.annotations.NullMarked;
