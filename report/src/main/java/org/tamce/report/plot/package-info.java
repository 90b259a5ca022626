/**
 * Figures of results, and the page that shows them. Not part of the public API.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.report.plot;

import org.jspecify.annotations.NullMarked;
