package org.tamce.io.internal.table;

import org.tamce.common.table.Table;
import org.tamce.io.options.Selection;

/**
 * A table with the branches of its friends as further columns.
 *
 * @param selection the options that read it, which keep the column that says whether an entry is
 *     matched, if one can be unmatched
 */
public record JoinedTable(Table table, Selection selection) {}
