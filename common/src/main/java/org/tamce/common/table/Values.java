package org.tamce.common.table;

import java.util.List;

/** One entry of a column: a run of numbers, or rows of them to any depth. */
public sealed interface Values permits Numbers, Values.Rows {
  /** The outer levels of a nested entry. */
  record Rows(List<? extends Values> items) implements Values {}
}
