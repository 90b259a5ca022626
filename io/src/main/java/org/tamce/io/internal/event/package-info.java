/**
 * What every format turns its bytes into: events, or hits to be built into them. Not public API.
 */
@NullMarked
package org.tamce.io.internal.event;

import org.jspecify.annotations.NullMarked;
