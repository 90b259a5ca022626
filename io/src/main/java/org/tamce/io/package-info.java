/** Reads events from detector files: see {@link org.tamce.io.EventReader}. */
@NullMarked
package org.tamce.io;

import org.jspecify.annotations.NullMarked;
