/** Where bytes come from. Not part of the public API. */
@NullMarked
package org.tamce.io.internal.bytes;

import org.jspecify.annotations.NullMarked;
