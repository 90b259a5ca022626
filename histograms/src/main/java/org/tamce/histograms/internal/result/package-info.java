/** The result of a job: its histograms, its provenance, its files, and merging. Not public API. */
@NullMarked
package org.tamce.histograms.internal.result;

import org.jspecify.annotations.NullMarked;
