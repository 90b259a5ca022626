/**
 * Reads tables of numbers from text. Not part of the public API.
 *
 * <p>The splitting is our own and not a CSV library's: a row is found again by its offset, no
 * string is made for a sample, and a stray quote costs one line and not the rest of the file.
 */
@NullMarked
package org.tamce.io.internal.text;

import org.jspecify.annotations.NullMarked;
