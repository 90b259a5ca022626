/** The files of CAEN WaveDump. */
@NullMarked
package org.tamce.io.internal.wavedump;

import org.jspecify.annotations.NullMarked;
