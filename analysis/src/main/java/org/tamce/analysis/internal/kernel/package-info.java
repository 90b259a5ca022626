/** The arithmetic of the windows, scalar and vector. Not part of the public API. */
@NullMarked
package org.tamce.analysis.internal.kernel;

import org.jspecify.annotations.NullMarked;
