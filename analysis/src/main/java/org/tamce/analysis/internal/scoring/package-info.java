/**
 * From events to results: blocks of events, the peak rule and the surrogates. Not part of the
 * public API.
 */
@NullMarked
package org.tamce.analysis.internal.scoring;

import org.jspecify.annotations.NullMarked;
