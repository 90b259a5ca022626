/** The binary files of oscilloscopes: a parser for each layout, and the events that they share. */
@NullMarked
package org.tamce.io.internal.scopebinary;

import org.jspecify.annotations.NullMarked;
