/** The loss of samples on purpose. */
@NullMarked
package org.tamce.simulation;

import org.jspecify.annotations.NullMarked;
