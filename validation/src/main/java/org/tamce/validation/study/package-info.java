/**
 * The paper's studies, and those of real recordings. Not part of the public API.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.validation.study;

import org.jspecify.annotations.NullMarked;
