/** An example of an input format in a jar of its own. */
@NullMarked
package org.example.daq;

import org.jspecify.annotations.NullMarked;
