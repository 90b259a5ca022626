/** From paths and options to events: formats, inputs, and their reader. Not public API. */
@NullMarked
package org.tamce.io.internal;

import org.jspecify.annotations.NullMarked;
