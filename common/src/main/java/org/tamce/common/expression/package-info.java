/**
 * Expressions over the columns of a table, in the syntax of ROOT's TTreeFormula.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.common.expression;

import org.jspecify.annotations.NullMarked;
