package org.tamce.spark.internal;

import java.io.Serializable;

/**
 * What one partition reads: the entries {@code from} up to {@code to} of an input.
 *
 * @param channels a value for {@code --channels} that spares it a search for them, or empty
 */
record InputSplit(InputReference origin, long from, long to, String channels)
    implements Serializable {}
