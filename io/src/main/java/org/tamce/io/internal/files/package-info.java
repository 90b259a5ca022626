/** Finds the data files among some paths, and recognises their formats. */
@NullMarked
package org.tamce.io.internal.files;

import org.jspecify.annotations.NullMarked;
