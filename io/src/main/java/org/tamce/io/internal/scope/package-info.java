/** Text tables with a column for each channel, as oscilloscopes export them. */
@NullMarked
package org.tamce.io.internal.scope;

import org.jspecify.annotations.NullMarked;
