/** The files of the PSI DRS4 evaluation board. */
@NullMarked
package org.tamce.io.internal.drs4;

import org.jspecify.annotations.NullMarked;
