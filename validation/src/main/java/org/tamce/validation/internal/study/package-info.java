/** The paper's studies, and those of real recordings. Not part of the public API. */
@NullMarked
package org.tamce.validation.internal.study;

import org.jspecify.annotations.NullMarked;
