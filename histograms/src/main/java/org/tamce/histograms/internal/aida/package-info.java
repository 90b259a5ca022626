/** AIDA XML, version 3.3, as JAIDA reads and writes it. Not part of the public API. */
@NullMarked
package org.tamce.histograms.internal.aida;

import org.jspecify.annotations.NullMarked;
