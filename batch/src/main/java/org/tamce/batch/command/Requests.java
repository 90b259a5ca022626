package org.tamce.batch.command;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.CommandLineTool;
import org.tamce.common.DataException;
import org.tamce.common.Json;
import org.tamce.common.Problems;
import org.tamce.common.Text;
import org.tamce.common.Urls;
import org.tamce.common.UsageException;
import org.tamce.common.Version;
import org.tamce.histograms.model.TupleColumn;
import org.tamce.histograms.result.Merge;
import org.tamce.histograms.result.ResultMetadata;
import org.tamce.io.InputOptions;
import org.tamce.io.input.ArrayInput;
import org.tamce.io.input.EntryReader;
import org.tamce.io.input.Input;
import org.tamce.io.input.UrlStorage;
import org.tamce.job.ChannelGroup;
import org.tamce.job.JobOptions;
import org.tamce.job.RunOptions;
import org.tamce.job.display.DisplayJson;
import org.tamce.job.display.DisplayReader;
import org.tamce.job.display.EventDisplay;
import org.tamce.job.display.EventList;
import org.tamce.job.engine.JobLog;
import org.tamce.job.health.ChannelHealth;
import org.tamce.job.output.NamedResult;
import org.tamce.job.output.ResultStatistics;
import org.tamce.job.output.SummaryText;
import org.tamce.option.Option;

/** The answers of {@link ServeCommand}, and the list of events that is open between them. */
final class Requests implements Closeable {
  private final List<Option<?>> runOptions = new RunCommand().manual().options();
  private final CommandLineTool tool;
  private @Nullable OpenList open;

  private record OpenList(EventList list, DisplayReader reader) {}

  Requests(CommandLineTool tool) {
    this.tool = tool;
  }

  Map<String, Object> answer(Request request, JobLog log) throws IOException {
    String name = request.text("request");
    return switch (name) {
      case "options" ->
          Json.of(
              "version",
              Version.NUMBER,
              "options",
              runOptions.stream().map(Requests::describe).toList());
      case "count" -> count(arguments(request, log), log);
      case "open" -> open(request, log);
      case "event" -> event(request);
      case "score" -> score(request, log);
      case "summary" -> summary(Path.of(request.text("result")));
      default ->
          throw new UsageException(
              "there is no request "
                  + Problems.quote(name)
                  + "; there are options, count, open, event, score and summary");
    };
  }

  private Arguments arguments(Request request, JobLog log) throws IOException {
    Arguments arguments = tool.parse(Arguments.split(runOptions, request.arguments()), runOptions);
    arguments.config().warnings().forEach(log::warning);
    return arguments;
  }

  private static <T> Map<String, Object> describe(Option<T> option) {
    Map<String, Object> json = Json.of("name", option.name(), "placeholder", option.placeholder());
    json.put("type", option.type().kind().name().toLowerCase(Locale.ROOT));
    json.put("default", option.defaultValue().map(option.type()::format).orElse(""));
    json.put("help", option.help());
    json.put("choices", option.type().choices());
    json.put("repeatable", option.isRepeatable());
    json.put(
        "group",
        InputOptions.all().contains(option)
            ? "input"
            : JobOptions.ALL.contains(option) ? "job" : "run");
    return json;
  }

  private static Map<String, Object> count(Arguments arguments, JobLog log) throws IOException {
    List<Object> inputs = new ArrayList<>();
    long total = 0;
    for (Input input : arguments.inputs(log).inputs()) {
      try (EntryReader reader =
          EntryReader.open(input, arguments.selection(), EntryReader.Purpose.DUMP, log)) {
        long entries = reader.count();
        inputs.add(Json.of("name", input.label(), "entries", entries));
        total += entries;
      }
    }
    return Json.of("entries", total, "inputs", inputs);
  }

  private Map<String, Object> open(Request request, JobLog log) throws IOException {
    String cut = request.textOrEmpty("cut");
    List<String> terms =
        cut.isBlank()
            ? List.of()
            : UsageException.checking(() -> InputOptions.CUT.type().parse(cut));
    EventList.RowChoice choice = EventList.RowChoice.toShow(terms, Integer.MAX_VALUE);
    Arguments arguments = arguments(request, log);
    EventList list =
        request.has("result")
            ? EventList.read(Path.of(request.text("result")), choice)
            : scored(arguments.inputs(log).inputs(), arguments, choice, log);
    if (list.size() < list.passed()) {
      log.warning(
          Text.format(
              "only the first %d of %d events are open; choose fewer with a cut",
              list.size(), list.passed()));
    }
    close();
    open = new OpenList(list, new DisplayReader(list.metadata(), namedServers(arguments)));
    return Json.of(
        "events", list.size(), "rows", list.metadata().rows(), "columns", names(list.columns()));
  }

  /** A result holds no token, and its servers are not trusted unless the user names them again. */
  private static UrlStorage namedServers(Arguments arguments) throws DataException {
    UrlStorage storage = UrlStorage.of(arguments.selection());
    for (String operand : arguments.operands()) {
      if (Urls.isUrl(operand)) {
        storage.name(operand);
      }
    }
    return storage;
  }

  private static EventList scored(
      List<Input> inputs, Arguments arguments, EventList.RowChoice choice, JobLog log)
      throws IOException {
    return EventList.score(
        inputs, arguments.config(), arguments.get(RunOptions.THREADS), choice, log);
  }

  private static List<String> names(List<TupleColumn> columns) {
    return columns.stream().map(TupleColumn::name).toList();
  }

  private Map<String, Object> event(Request request) throws IOException {
    if (open == null) {
      throw new UsageException("no events are open; send the request \"open\" first");
    }
    int index = index(request, open.list());
    EventDisplay event = open.reader().read(open.list().row(index), request.textOrEmpty("group"));
    return Json.of(
        "event",
        DisplayJson.of(event, index, request.flag("whole") ? event.whole() : event.nearPeak()));
  }

  private static int index(Request request, EventList list) throws IOException {
    if (request.has("entry")) {
      long file = request.has("file") ? request.whole("file") : 0;
      long entry = request.whole("entry");
      return list.indexOf(file, entry)
          .orElseThrow(
              () ->
                  new UsageException(
                      "entry " + entry + " of input " + file + " is not among the open events"));
    }
    long index = request.whole("index");
    if (index < 0 || index >= list.size()) {
      throw new UsageException(
          "there is no index " + index + " among " + Text.count(list.size(), "open event"));
    }
    return (int) index;
  }

  private Map<String, Object> score(Request request, JobLog log) throws IOException {
    Arguments arguments = arguments(request, log);
    if (!arguments.operands().isEmpty()) {
      throw new UsageException(
          Problems.quote(arguments.operands().get(0)) + " is no option, and arrays need no input");
    }
    EventList list =
        scored(List.of(ArrayInput.of(request.events())), arguments, EventList.RowChoice.ALL, log);
    if (list.size() < list.passed()) {
      throw new UsageException("there are too many events; send at most " + list.size());
    }
    return Json.of(
        "rows", IntStream.range(0, list.size()).mapToObj(list::row).map(DisplayJson::of).toList());
  }

  private static Map<String, Object> summary(Path path) throws IOException {
    Merge stored = new Merge(List.of(path));
    ResultMetadata metadata = stored.provenance();
    ResultStatistics statistics = new ResultStatistics(stored.columns(), metadata.binning());
    stored.sendTo(statistics);
    NamedResult result = new NamedResult(path.toString(), statistics, metadata);
    Map<String, Object> json = Json.of("summary", SummaryText.of(result));
    json.put("stored_warnings", metadata.warnings());
    json.put("health", statistics.health().judge().stream().map(Requests::verdict).toList());
    json.put("options", metadata.settings());
    json.put(
        "inputs", metadata.inputs().stream().map(ResultMetadata.InputIdentity::files).toList());
    json.put("groups", result.config().groups().stream().map(ChannelGroup::name).toList());
    json.put(
        "methods", result.config().get(JobOptions.METHOD).stream().map(String::valueOf).toList());
    json.put("columns", names(stored.columns()));
    return json;
  }

  private static Map<String, Object> verdict(ChannelHealth channel) {
    Map<String, Object> json = Json.of("channel", channel.channel());
    json.put("fault", channel.diagnosis().map(found -> found.fault().toString()).orElse(""));
    json.put("text", channel.diagnosis().map(ChannelHealth.Diagnosis::evidence).orElse(""));
    json.put("live", channel.live());
    json.put("saturated", channel.saturated());
    json.put("coherence", channel.coherence());
    json.put("delay", channel.delay());
    return json;
  }

  @Override
  public void close() throws IOException {
    if (open != null) {
      open.reader().close();
    }
  }
}
