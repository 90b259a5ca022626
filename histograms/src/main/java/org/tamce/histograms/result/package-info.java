/**
 * The result of a job: its histograms, its provenance, its files, and merging. Not public API.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.histograms.result;

import org.jspecify.annotations.NullMarked;
