/** Options in, messages and progress out. Not part of the public API. */
@NullMarked
package org.tamce.batch.internal.console;

import org.jspecify.annotations.NullMarked;
