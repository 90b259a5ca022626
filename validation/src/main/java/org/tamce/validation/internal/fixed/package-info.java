/** An integer-only model of the streaming estimator, for firmware. Not public API. */
@NullMarked
package org.tamce.validation.internal.fixed;

import org.jspecify.annotations.NullMarked;
