/**
 * What is known of an event before it is scored: pedestals, noise and alignment. Not part of the
 * public API.
 */
@NullMarked
package org.tamce.analysis.internal.event;

import org.jspecify.annotations.NullMarked;
