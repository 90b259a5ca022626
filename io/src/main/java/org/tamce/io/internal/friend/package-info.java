/** Friends: further tables, whose entries are matched to those of an input. */
@NullMarked
package org.tamce.io.internal.friend;

import org.jspecify.annotations.NullMarked;
