/** The files of digitisers and oscilloscopes. Not part of the public API. */
@NullMarked
package org.tamce.io.internal.fadc;

import org.jspecify.annotations.NullMarked;
