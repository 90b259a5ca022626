package org.tamce.batch.command;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tamce.analysis.Event;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.CommonOptions;
import org.tamce.batch.cli.Console;
import org.tamce.batch.cli.ExitStatus;
import org.tamce.batch.cli.Progress;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.Notices;
import org.tamce.common.Problems;
import org.tamce.common.table.Column;
import org.tamce.common.table.ColumnNames;
import org.tamce.common.table.Numbers;
import org.tamce.common.table.Table;
import org.tamce.common.table.Values;
import org.tamce.io.InputOptions;
import org.tamce.io.input.Entry;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.input.OpenInput;
import org.tamce.io.options.Selection;
import org.tamce.job.JobOptions;
import org.tamce.job.RunOptions;
import org.tamce.job.engine.InputSequence;
import org.tamce.job.engine.JobLog;
import org.tamce.option.Option;
import org.tamce.option.OptionType;

/** Prints events, or one branch, as JSON Lines. */
final class DumpCommand implements Command {
  private static final Option<String> BRANCH =
      Option.of(
          "branch",
          "B",
          OptionType.TEXT,
          "print this branch instead of the events: one value for each entry, or one"
              + " object if it has members");

  /** The input options that bear on a branch as well as on events. */
  private static final Set<String> OF_A_BRANCH = Set.of("format", "tree", "entries");

  @Override
  public Manual manual() {
    return new Manual(
        "dump",
        "INPUT... [OPTIONS]",
        "Prints events, or any numeric branch, as JSON Lines. Values are as stored, with null where"
            + " a sample is unobserved.",
        Command.options(
            List.of(BRANCH),
            CommonOptions.restricted(
                CommonOptions.restricted(
                    JobOptions.OF_READING,
                    JobOptions.BASELINE::equals,
                    options -> false,
                    "on dump, which prints the stored values"),
                option -> !OF_A_BRANCH.contains(option.name()),
                options -> !options.has(BRANCH),
                "with --branch"),
            List.of(CommonOptions.CONFIG, RunOptions.STRICT)),
        List.of(
            "dump data.root --waveforms adc --channels 0,1 --entries 0:3",
            "dump data.root --tree events --branch energy"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    Selection selection = arguments.selection();
    JobLog log = arguments.log(Progress.of(arguments, console));
    List<Input> inputs = arguments.inputs(log).inputs();
    Optional<String> branch = arguments.find(BRANCH);
    if (branch.isEmpty()) {
      dumpEvents(inputs, selection, log, console);
    } else {
      for (Input input : inputs) {
        try (OpenInput open = new OpenInput(input, selection, log)) {
          Selection named =
              Selection.of(InputOptions.WAVEFORMS, List.of(branch.get())).orElse(selection);
          dumpBranch(
              open.table(named), branch.get(), selection, log.within(input.label()), console);
        } catch (DataException e) {
          throw input.locate(e);
        }
      }
    }
    return ExitStatus.of(log.hasDamage());
  }

  private static void dumpEvents(
      List<Input> inputs, Selection selection, JobLog log, Console console) throws IOException {
    try (InputSequence feed =
        new InputSequence(
            inputs, selection, EntryReader.Purpose.DUMP, log, (reader, source) -> {})) {
      Entry entry = new Entry();
      while (feed.next(entry)) {
        if (entry.isUsable()) {
          StringBuilder line =
              new StringBuilder(inputs.size() > 1 ? "{\"file\":" + feed.index() + "," : "{");
          line.append("\"entry\":").append(entry.number()).append(",\"event\":").append(entry.id());
          line.append(",\"channels\":")
              .append(Json.compact(feed.reader().channels()))
              .append(",\"samples\":[");
          appendSamples(line, entry.waveforms());
          console.print(line.append("]}"));
        }
      }
    }
  }

  private static void appendSamples(StringBuilder line, Event event) {
    for (int row = 0; row < event.channelCount(); row++) {
      line.append(row == 0 ? "[" : ",[");
      for (int n = 0; n < event.length(); n++) {
        appendReal(
            line.append(n == 0 ? "" : ","),
            event.isObserved(row, n) ? event.samples(row)[n] : Double.NaN);
      }
      line.append(']');
    }
  }

  /** JSON has no NaN and no infinity, but every parser takes 1e999 for the second. */
  private static void appendReal(StringBuilder line, double value) {
    if (Math.abs(value) < 0x1p53 && value == Math.rint(value)) {
      line.append((long) value);
    } else if (Double.isFinite(value)) {
      line.append(NumberOutput.toString(value, true));
    } else {
      line.append(Double.isNaN(value) ? "null" : value > 0 ? "1e999" : "-1e999");
    }
  }

  private static void dumpBranch(
      Table table, String name, Selection selection, Notices notices, Console console)
      throws IOException {
    ColumnNames names = new ColumnNames(table);
    String path = names.resolve(name);
    boolean object =
        table.columns().stream().noneMatch(c -> c.path().equals(path))
            && !names.membersOf(path).isEmpty();
    List<Column> columns = object ? names.membersOf(path) : List.of(names.find(name));
    List<Column.Cursor> cursors = new ArrayList<>();
    for (Column column : columns) {
      cursors.add(column.open());
    }
    long end = Math.min(selection.entries().to(), columns.get(0).entries());
    for (long entry = selection.entries().from(); entry < end; entry++) {
      StringBuilder line = new StringBuilder();
      try {
        for (int i = 0; i < columns.size(); i++) {
          if (object) {
            line.append(i == 0 ? '{' : ',')
                .append(Json.compact(columns.get(i).path().substring(path.length() + 1)))
                .append(':');
          }
          append(line, cursors.get(i).read(entry), columns.get(i).depth());
        }
        console.print(line.append(object ? "}" : ""));
      } catch (DataException e) {
        notices.damage(Problems.describe(e));
        console.print("null");
      }
    }
  }

  private static void append(StringBuilder line, Values values, int depth) {
    line.append(depth > 0 ? "[" : "");
    if (values instanceof Values.Rows rows) {
      for (int i = 0; i < rows.items().size(); i++) {
        append(line.append(i == 0 ? "" : ","), rows.items().get(i), depth - 1);
      }
    } else {
      Numbers numbers = (Numbers) values;
      for (int i = 0; i < numbers.count(); i++) {
        line.append(i == 0 ? "" : ",");
        switch (numbers.type()) {
          case BOOL -> line.append(numbers.integer(i) != 0);
          case UINT64 -> line.append(Long.toUnsignedString(numbers.integer(i)));
          case FLOAT32, FLOAT64 -> appendReal(line, numbers.real(i));
          default -> line.append(numbers.integer(i));
        }
      }
    }
    line.append(depth > 0 ? "]" : "");
  }
}
