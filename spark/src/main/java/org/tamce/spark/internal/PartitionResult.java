package org.tamce.spark.internal;

import java.io.Serializable;

/**
 * All that a partition gives. Nothing leaves a task in another way, and Spark keeps one result for
 * each partition, so a task that is tried again counts nothing twice.
 *
 * @param series empty unless it was asked for
 */
record PartitionResult(PackedRows events, PackedRows series, PartitionResult.Receipt receipt)
    implements Serializable {
  /** Which entries have rows, and what was said of them. */
  record Receipt(int file, long from, long to, TaskMessages messages) implements Serializable {}
}
