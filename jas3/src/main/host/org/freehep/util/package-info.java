/** Declarations only, which are never packaged. */
@NullMarked
package org.freehep.util;

import org.jspecify.annotations.NullMarked;
