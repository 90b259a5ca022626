/** Declarations only, which are never packaged. */
@NullMarked
package org.freehep.application.studio;

import org.jspecify.annotations.NullMarked;
