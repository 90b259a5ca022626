/** The paths that a job reads, and the files that it writes. Not part of the public API. */
@NullMarked
package org.tamce.batch.internal.files;

import org.jspecify.annotations.NullMarked;
