/**
 * Reads RNTuples, as version 1.0 of ROOT's "RNTuple Binary Format Specification" describes them.
 *
 * <p>{@code Rntuple} follows the anchor to the header and the footer, which are read as {@code
 * Frame}s. They give the {@code FieldSchema}, a tree of fields with their stored columns, and the
 * {@code ClusterGroups}, whose {@code PageList}s locate the pages. {@code FieldColumns} makes a
 * table's column of each numeric field. A {@code FieldCursor} follows an entry through the levels
 * around that field, with an {@code ElementReader} for each stored column on the way. {@code
 * PageLoader} reads the pages, and {@code PageDecoder} undoes their encoding.
 *
 * <p>Our own modules share this package. It may change in any release.
 */
@NullMarked
package org.tamce.rootio.rntuple;

import org.jspecify.annotations.NullMarked;
