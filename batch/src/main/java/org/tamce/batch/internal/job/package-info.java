/** The job: events from the inputs, through the estimator, into the outputs. Not public API. */
@NullMarked
package org.tamce.batch.internal.job;

import org.jspecify.annotations.NullMarked;
