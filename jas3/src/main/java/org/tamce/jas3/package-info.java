/** What scripts in JAS3 can call. */
@NullMarked
package org.tamce.jas3;

import org.jspecify.annotations.NullMarked;
