/** Declarations only, which are never packaged. */
@NullMarked
package org.freehep.record.source;

import org.jspecify.annotations.NullMarked;
