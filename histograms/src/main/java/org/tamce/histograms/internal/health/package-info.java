/** Tells from a result's rows which channels are at fault. Not public API. */
@NullMarked
package org.tamce.histograms.internal.health;

import org.jspecify.annotations.NullMarked;
