/** The histograms of a result, as immutable values. */
@NullMarked
package org.tamce.histograms;

import org.jspecify.annotations.NullMarked;
