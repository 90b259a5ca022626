/** CSV with a row for each event and channel. */
@NullMarked
package org.tamce.io.internal.csv;

import org.jspecify.annotations.NullMarked;
