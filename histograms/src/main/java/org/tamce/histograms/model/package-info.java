/**
 * Histograms and ntuples as values, apart from any file format. Not part of the public API.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.histograms.model;

import org.jspecify.annotations.NullMarked;
