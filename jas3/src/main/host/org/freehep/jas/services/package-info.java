/** Declarations only, which are never packaged. */
@NullMarked
package org.freehep.jas.services;

import org.jspecify.annotations.NullMarked;
