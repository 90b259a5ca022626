/**
 * The arithmetic of the windows, scalar and vector. Not part of the public API.
 *
 * <p>The build copies each class with "Double" in its name, but for {@code DoubleNumbers}, with
 * float in place of that type. A line that ends in the comment "any precision" is copied as it is.
 */
@NullMarked
package org.tamce.analysis.internal.kernel;

import org.jspecify.annotations.NullMarked;
