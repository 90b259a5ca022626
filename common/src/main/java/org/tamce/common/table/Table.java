package org.tamce.common.table;

import java.util.List;

/**
 * Entries in named columns: a ROOT tree, or a NumPy array with its companions.
 *
 * @param others the branches that hold no numbers or cannot be read
 */
public record Table(String name, long entries, List<Column> columns, List<Table.Other> others) {
  /**
   * A branch that is not a column.
   *
   * @param reason what it is, to follow the words "the branch"
   */
  public record Other(String path, String reason) {}

  /** Returns the table as if it ended after some entries. */
  public Table head(long most) {
    List<Column> shortened =
        columns.stream()
            .map(
                c ->
                    new Column(
                        c.path(), c.type(), c.shape(), Math.min(most, c.entries()), c.opener()))
            .toList();
    return new Table(name, Math.min(most, entries), shortened, others);
  }
}
