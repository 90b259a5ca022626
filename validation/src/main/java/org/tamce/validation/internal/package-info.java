/** Synthetic events, and the ways in which samples are dropped on purpose. Not public API. */
@NullMarked
package org.tamce.validation.internal;

import org.jspecify.annotations.NullMarked;
