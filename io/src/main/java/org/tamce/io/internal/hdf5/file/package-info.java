/**
 * The HDF5 container, with no word of waveforms.
 *
 * <p>jHDF decodes the superblock, groups, heaps, attributes and most messages. Three things are
 * done here instead. It gives up a whole object for one message that it does not know, and knows
 * neither the types nor the layouts of HDF5 2.0, so we split headers and read types. It holds a
 * dataset's whole chunk index in memory, so we search the index in the file. And it applies filters
 * that a chunk has skipped, and verifies no Fletcher checksum, so we run the filters.
 */
@NullMarked
package org.tamce.io.internal.hdf5.file;

import org.jspecify.annotations.NullMarked;
