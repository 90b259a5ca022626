/** Declarations only, which are never packaged. */
@NullMarked
package org.freehep.application;

import org.jspecify.annotations.NullMarked;
