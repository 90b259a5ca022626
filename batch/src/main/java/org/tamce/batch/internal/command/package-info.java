/** The commands of {@code tamce}, one class each. Not part of the public API. */
@NullMarked
package org.tamce.batch.internal.command;

import org.jspecify.annotations.NullMarked;
