/** Plans a job's partitions, scores them on executors, and gathers the result. */
@NullMarked
package org.tamce.spark.internal;

import org.jspecify.annotations.NullMarked;
