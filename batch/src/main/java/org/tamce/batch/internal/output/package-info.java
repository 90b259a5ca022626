/** Sends a result to its files, its report and its summary. Not part of the public API. */
@NullMarked
package org.tamce.batch.internal.output;

import org.jspecify.annotations.NullMarked;
