package org.tamce.io.internal.table;

import static org.tamce.io.InputOptions.CHANNELS;
import static org.tamce.io.InputOptions.CHANNEL_TREES;
import static org.tamce.io.InputOptions.TREE;
import static org.tamce.io.InputOptions.WAVEFORMS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tamce.common.DataException;
import org.tamce.common.table.Table;
import org.tamce.io.input.Inspection;
import org.tamce.io.input.OpenInput;
import org.tamce.io.internal.table.Suggestions.Suggestion;
import org.tamce.io.options.Selection;

/** Finds the options that {@code inspect} is to try on the tables of a file. */
public final class TreeSuggestions {
  private TreeSuggestions() {}

  /**
   * Returns the suggestions.
   *
   * @param several whether a suggestion must name its table
   * @param guessed gives a remark on a table whose name is only a guess
   */
  public static Suggestions of(
      OpenInput open,
      List<Table> trees,
      boolean several,
      Function<Table, Optional<String>> guessed,
      Selection given)
      throws IOException {
    List<Table> searched = given.has(WAVEFORMS) ? List.of() : searched(open, trees, given);
    TreeSurvey survey = new TreeSurvey(searched, open.notices());
    List<Inspection.Layouts> tables = new ArrayList<>();
    for (Table tree : trees) {
      List<Selection> options = new ArrayList<>();
      for (TreeSurvey.Choice choice : survey.all()) {
        if (choice.table().name().equals(tree.name())) {
          options.add(suggestion(choice, given, several, guessed).options());
        }
      }
      tables.add(new Inspection.Layouts(tree, options));
    }
    List<Suggestion> toTry = new ArrayList<>();
    for (TreeSurvey.Choice choice : survey.best()) {
      if (TableOptions.agrees(choice.candidate(), given)) {
        toTry.add(suggestion(choice, given, several, guessed));
      }
    }
    if (searched.isEmpty()) {
      // The reader says what is wrong with the options or with the file.
      return Suggestions.plain(tables, List.of(given));
    }
    String place = searched.size() > 1 ? "its trees" : "the tree " + searched.get(0).name();
    Optional<String> obstacle =
        Optional.of(open.input().locate(TableOptions.nothingFound(place, survey.passedOver())));
    return new Suggestions(tables, toTry, obstacle.filter(text -> toTry.isEmpty()));
  }

  /** Returns the trees that the options leave to choose from. */
  private static List<Table> searched(OpenInput open, List<Table> trees, Selection given)
      throws IOException {
    if (!given.has(TREE) && !given.has(CHANNEL_TREES)) {
      return trees;
    }
    try {
      return List.of(open.table(given));
    } catch (DataException e) {
      return List.of();
    }
  }

  private static Suggestion suggestion(
      TreeSurvey.Choice choice,
      Selection given,
      boolean several,
      Function<Table, Optional<String>> guessed)
      throws IOException {
    Optional<String> loose = guessed.apply(choice.table());
    Selection tree =
        several || loose.isPresent() ? TreeChoice.option(choice.table(), given) : Selection.NONE;
    List<String> remarks = new ArrayList<>();
    loose.filter(text -> !given.has(TREE)).ifPresent(remarks::add);
    remarks.addAll(given.has(CHANNELS) ? List.of() : choice.candidate().remarks());
    Selection options = given.orElse(tree).orElse(choice.candidate().options());
    FlatOrder.doubt(choice.table(), given, options).ifPresent(remarks::add);
    return new Suggestion(
        options.orElse(new RelatedBranches(choice.table()).extras(options)), remarks);
  }
}
