/** ROOT files, with trees or loose histograms. */
@NullMarked
package org.tamce.io.internal.root;

import org.jspecify.annotations.NullMarked;
