/** Cross-correlations, their peaks, and the delays that fit them. Not part of the public API. */
@NullMarked
package org.tamce.analysis.internal.calibration;

import org.jspecify.annotations.NullMarked;
