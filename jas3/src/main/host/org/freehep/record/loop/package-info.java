/** Declarations only, which are never packaged. */
@NullMarked
package org.freehep.record.loop;

import org.jspecify.annotations.NullMarked;
