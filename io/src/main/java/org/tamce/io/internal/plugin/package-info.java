/** Reads the formats that other jars add. */
@NullMarked
package org.tamce.io.internal.plugin;

import org.jspecify.annotations.NullMarked;
