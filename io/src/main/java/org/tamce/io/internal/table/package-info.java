/** Finds waveforms in the columns of a tree or an array. Not part of the public API. */
@NullMarked
package org.tamce.io.internal.table;

import org.jspecify.annotations.NullMarked;
