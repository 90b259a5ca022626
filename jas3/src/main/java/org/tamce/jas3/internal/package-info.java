/** The plugin's menu, dialogs and link to the engine. Not part of the public API. */
@NullMarked
package org.tamce.jas3.internal;

import org.jspecify.annotations.NullMarked;
