/** Histograms and ntuples as values, apart from any file format. Not part of the public API. */
@NullMarked
package org.tamce.histograms.internal.model;

import org.jspecify.annotations.NullMarked;
