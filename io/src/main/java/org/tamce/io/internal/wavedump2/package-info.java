/** The files of CAEN WaveDump 2. */
@NullMarked
package org.tamce.io.internal.wavedump2;

import org.jspecify.annotations.NullMarked;
