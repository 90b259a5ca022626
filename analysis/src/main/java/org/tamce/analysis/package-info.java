/**
 * Coherence of multichannel waveforms.
 *
 * <p>Put samples in an {@link org.tamce.analysis.Event}, find the channels' delays with a {@link
 * org.tamce.analysis.Calibrator}, and score whole events with an {@link
 * org.tamce.analysis.Analyzer} or a live feed with a {@link org.tamce.analysis.CoherenceStream}.
 */
@NullMarked
package org.tamce.analysis;

import org.jspecify.annotations.NullMarked;
