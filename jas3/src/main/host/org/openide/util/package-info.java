/** Declarations only, which are never packaged. */
@NullMarked
package org.openide.util;

import org.jspecify.annotations.NullMarked;
