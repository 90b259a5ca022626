/** The files of CAEN CoMPASS. */
@NullMarked
package org.tamce.io.internal.compass;

import org.jspecify.annotations.NullMarked;
