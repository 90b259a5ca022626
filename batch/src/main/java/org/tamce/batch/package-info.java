/** The {@code tamce} command. */
@NullMarked
package org.tamce.batch;

import org.jspecify.annotations.NullMarked;
