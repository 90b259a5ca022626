/** The job that takes files to results, and its configuration. */
@NullMarked
package org.tamce.job;

import org.jspecify.annotations.NullMarked;
