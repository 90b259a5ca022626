/** The columns of a job's ntuple, in groups. */
@NullMarked
package org.tamce.job.internal.columns;

import org.jspecify.annotations.NullMarked;
