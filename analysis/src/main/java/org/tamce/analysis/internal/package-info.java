/** The numerical kernels. Not part of the public API. */
@NullMarked
package org.tamce.analysis.internal;

import org.jspecify.annotations.NullMarked;
