/**
 * AIDA XML, version 3.3, as JAIDA reads and writes it. Not part of the public API.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.histograms.aida;

import org.jspecify.annotations.NullMarked;
