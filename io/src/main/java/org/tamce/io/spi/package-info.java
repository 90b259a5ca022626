/** What a jar implements to add an input format. Start at {@link WaveformFormat}. */
@NullMarked
package org.tamce.io.spi;

import org.jspecify.annotations.NullMarked;
