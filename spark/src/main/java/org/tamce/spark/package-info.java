/** The job on Apache Spark. */
@NullMarked
package org.tamce.spark;

import org.jspecify.annotations.NullMarked;
