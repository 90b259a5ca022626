/** The methods, one class for each, and what they have in common. Not part of the public API. */
@NullMarked
package org.tamce.analysis.internal.method;

import org.jspecify.annotations.NullMarked;
