/** The Pierre Auger Open Data. */
@NullMarked
package org.tamce.io.internal.auger;

import org.jspecify.annotations.NullMarked;
