/**
 * The review page and the folder of plots.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.report.page;

import org.jspecify.annotations.NullMarked;
