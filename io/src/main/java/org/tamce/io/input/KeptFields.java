package org.tamce.io.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tamce.common.Glob;
import org.tamce.common.MismatchException;
import org.tamce.io.InputOptions;
import org.tamce.io.internal.event.ComputedFields;
import org.tamce.io.internal.event.RawEvent;
import org.tamce.io.internal.table.TableEvents;
import org.tamce.io.options.Selection;

/** The scalars of an input that go with each entry. */
final class KeptFields {
  private final List<Field> all;
  private final List<Integer> indices;
  private final int trueG;

  KeptFields(List<Field> all, Format format, Selection selection) throws MismatchException {
    this.all = all;
    List<String> present = all.stream().map(Field::name).toList();
    trueG = present.indexOf(TableEvents.TRUE_G);
    indices =
        names(format, selection, present).stream()
            .filter(
                name -> !List.of(ComputedFields.FAILED_CUT, ComputedFields.WEIGHT).contains(name))
            .map(present::indexOf)
            .toList();
  }

  private static Set<String> names(Format format, Selection selection, List<String> present)
      throws MismatchException {
    Set<String> kept = new LinkedHashSet<>(format.alwaysKept());
    if (format.isTable()) {
      // A table has opened only the columns that were asked for.
      kept.addAll(present);
      kept.remove(TableEvents.TRUE_G);
      return kept;
    }
    for (String name : selection.names(InputOptions.KEEP)) {
      List<String> found =
          present.stream().filter(field -> field.matches(Glob.regex(name))).toList();
      if (found.isEmpty()) {
        throw new MismatchException(
            "it has no '"
                + name
                + "' to keep; it has "
                + (present.isEmpty() ? "no scalars" : String.join(", ", present)));
      }
      kept.addAll(found);
    }
    return kept;
  }

  List<Field> fields() {
    return indices.stream().map(all::get).toList();
  }

  boolean hasTrueG() {
    return trueG >= 0;
  }

  void copy(RawEvent raw, Entry into) {
    boolean sound = raw.damage() == null;
    if (into.fields.length != indices.size()) {
      into.fields = new long[indices.size()];
    }
    for (int i = 0; i < into.fields.length; i++) {
      int index = indices.get(i);
      if (all.get(index).type().isFloating()) {
        into.fields[i] =
            Double.doubleToRawLongBits(sound ? raw.fields().get(index).real(0) : Double.NaN);
      } else {
        into.fields[i] = sound ? raw.fields().get(index).integer(0) : 0;
      }
    }
    into.trueG = sound && trueG >= 0 ? raw.fields().get(trueG).real(0) : Double.NaN;
  }
}
