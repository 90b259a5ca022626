/** Declarations only, which are never packaged. */
@NullMarked
package hep.aida;

import org.jspecify.annotations.NullMarked;
