/** NumPy arrays. */
@NullMarked
package org.tamce.io.internal.npy;

import org.jspecify.annotations.NullMarked;
