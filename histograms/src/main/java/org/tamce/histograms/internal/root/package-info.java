/** Histograms and ntuples as ROOT's classes. Not part of the public API. */
@NullMarked
package org.tamce.histograms.internal.root;

import org.jspecify.annotations.NullMarked;
