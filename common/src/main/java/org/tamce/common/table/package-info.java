/**
 * Views of stored numbers, and tables of columns.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.common.table;

import org.jspecify.annotations.NullMarked;
