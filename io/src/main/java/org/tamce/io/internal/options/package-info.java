/** The options that say what to read from an input. Not part of the public API. */
@NullMarked
package org.tamce.io.internal.options;

import org.jspecify.annotations.NullMarked;
