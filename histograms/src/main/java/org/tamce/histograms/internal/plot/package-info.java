/** Figures of results, and the page that shows them. Not part of the public API. */
@NullMarked
package org.tamce.histograms.internal.plot;

import org.jspecify.annotations.NullMarked;
