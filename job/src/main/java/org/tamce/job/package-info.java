/** The jobs that take files to results: scoring, calibration and merging. */
@NullMarked
package org.tamce.job;

import org.jspecify.annotations.NullMarked;
