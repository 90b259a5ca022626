/** HDF5 files as tables: plain datasets, LEGEND's LH5, and the files of Keysight's scopes. */
@NullMarked
package org.tamce.io.internal.hdf5;

import org.jspecify.annotations.NullMarked;
