/** Stored numbers, and the tables that hold them. Not part of the public API. */
@NullMarked
package org.tamce.io.internal.data;

import org.jspecify.annotations.NullMarked;
