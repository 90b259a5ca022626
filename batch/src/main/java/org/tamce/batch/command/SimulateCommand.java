package org.tamce.batch.command;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tamce.analysis.Event;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.CommonOptions;
import org.tamce.batch.cli.Console;
import org.tamce.batch.cli.ExitStatus;
import org.tamce.batch.cli.Progress;
import org.tamce.common.Json;
import org.tamce.common.OptionValues;
import org.tamce.common.Text;
import org.tamce.common.UsageException;
import org.tamce.common.bytes.FileSink;
import org.tamce.common.table.ColumnDeclaration;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.TableWriter;
import org.tamce.io.input.Companions;
import org.tamce.io.input.NpyWriter;
import org.tamce.job.JobOptions;
import org.tamce.job.RunOptions;
import org.tamce.job.output.PendingFiles;
import org.tamce.job.output.SummaryText;
import org.tamce.option.Option;
import org.tamce.option.OptionType;
import org.tamce.rootio.write.Compression;
import org.tamce.rootio.write.NewObject;
import org.tamce.rootio.write.RootWriter;
import org.tamce.rootio.write.TreeWriter;
import org.tamce.simulation.Dropout;
import org.tamce.simulation.generator.DropoutInjector;
import org.tamce.simulation.generator.Generator;
import org.tamce.simulation.generator.GeneratorModel;
import org.tamce.simulation.generator.Seeds;

/** Writes synthetic events. */
final class SimulateCommand implements Command {
  /** For integer samples, the counts that one unit of the generator becomes. */
  private static final double COUNTS_PER_UNIT = 16;

  private static final double UNSIGNED_PEDESTAL = 8192;
  private static final List<String> SAMPLE_TYPES =
      List.of("int16", "uint16", "int32", "float32", "float64");

  private static final Option<Long> EVENTS =
      Option.of("events", "N", OptionType.longs(0, Long.MAX_VALUE), "the number of events")
          .withDefault(1000L);
  private static final Option<Integer> CHANNELS =
      Option.of("channels", "N", OptionType.ints(1, Event.MAX_CHANNELS), "the number of channels")
          .withDefault(8);
  private static final Option<Integer> SAMPLES =
      Option.of(
              "samples",
              "N",
              OptionType.ints(1, Event.MAX_LENGTH),
              "the number of samples in each channel")
          .withDefault(320);
  private static final Option<Double> NOISE =
      Option.of("noise", "SIGMA", OptionType.NUMBER, "the noise sigma; a pulse is about 1.8 high")
          .withDefault(Generator.USUAL_NOISE);
  // The studies' jitter would hide the true delays from a calibration on a few events.
  private static final Option<Double> JITTER =
      Option.of(
              "jitter",
              "SIGMA",
              OptionType.NUMBER,
              "the time jitter of a shared pulse in each channel, in samples")
          .withDefault(0.0);
  private static final Option<Dropout> INJECT =
      JobOptions.INJECT
          .withHelp("how samples are lost, as for run")
          .withDefault(new Dropout(Dropout.Mechanism.CORRELATED, 0.3));
  private static final Option<Long> SEED =
      JobOptions.SEED.appliesAlways().withHelp("the random seed of the delays and the events");
  private static final Option<String> SAMPLE_TYPE =
      Option.of(
              "sample-type",
              "TYPE",
              OptionType.of(text -> OptionValues.word(text, SAMPLE_TYPES)),
              "float32 or float64, with NaN where unobserved; or int16, uint16 or int32, with 0"
                  + " there")
          .withDefault("float32");
  private static final Option<Compression> COMPRESSION =
      Option.of(
              "compression",
              "NAME[:LEVEL]",
              OptionType.of(Compression::parse),
              "for .root: zlib (the default), lzma, lz4, zstd or none")
          .appliesIf(
              options -> options.get(RunOptions.OUTPUT).stream().allMatch(SimulateCommand::isRoot),
              "on a .npy file");

  @Override
  public Manual manual() {
    return new Manual(
        "simulate",
        "-o FILE [OPTIONS]",
        "Writes synthetic events, with their mask and their noise-free truth. In even"
            + " entries all channels share a pulse, and in odd entries about half of them"
            + " do. The branches are waveforms, mask, truth, coherent and amplitude; with"
            + " the output x.npy, they are the files x.mask.npy, x.truth.npy and so on.",
        List.of(
            RunOptions.OUTPUT.withHelp("the file to write, ending in .root or .npy"),
            EVENTS,
            CHANNELS,
            SAMPLES,
            NOISE,
            JITTER,
            INJECT,
            SEED,
            SAMPLE_TYPE,
            COMPRESSION,
            RunOptions.FORCE,
            CommonOptions.PROGRESS),
        List.of(
            "simulate -o sim.root --events 5000 --inject burst:0.5",
            "simulate -o sim.root --sample-type int16 --compression zstd",
            "simulate -o sim.npy --channels 4"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    Path path = output(arguments);
    long events = arguments.get(EVENTS);
    Compression compression = arguments.find(COMPRESSION).orElse(Compression.DEFAULT);
    Simulation simulation = UsageException.checking(() -> new Simulation(arguments));
    try (Progress progress = Progress.of(arguments, console);
        PendingFiles files = PendingFiles.of(arguments.options(), List.of())) {
      arguments.log(progress);
      List<ColumnDeclaration> columns = simulation.columns();
      if (isRoot(path)) {
        RootWriter root =
            new RootWriter(files.create(path), String.valueOf(path.getFileName()), compression);
        simulation.write(
            new TreeWriter(root, "simulation", "Synthetic events", columns), events, progress);
        root.write(
            "delays",
            "The true delays, as JSON",
            new NewObject("TObjString")
                .set("fString", Json.compact(simulation.generator.delays())));
        root.finish();
      } else {
        List<FileSink> sinks = new ArrayList<>();
        for (ColumnDeclaration column : columns) {
          sinks.add(files.create(sinks.isEmpty() ? path : Companions.path(path, column.name())));
        }
        simulation.write(new NpyWriter(columns, sinks, events), events, progress);
      }
      String delays =
          simulation.generator.delays().stream()
              .map(delay -> Text.format("%.2f", delay))
              .collect(Collectors.joining(","));
      progress.info(
          Text.table(
              "",
              List.of(
                  List.of("Simulated", Text.count(events, "event")),
                  List.of("True delays", delays),
                  SummaryText.written(files.commit()))));
    }
    return ExitStatus.DONE;
  }

  private static boolean isRoot(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".root");
  }

  private static Path output(Arguments arguments) {
    List<Path> outputs = arguments.get(RunOptions.OUTPUT);
    if (!arguments.operands().isEmpty()
        || outputs.size() != 1
        || !outputs.get(0).toString().matches("(?is).*\\.(root|npy)")) {
      throw new UsageException("give one output, as in -o sim.root or -o sim.npy");
    }
    return outputs.get(0);
  }

  /** The events that the options ask for. */
  private static final class Simulation {
    final Generator generator;
    private final List<Integer> shape;
    private final NumberType type;
    private final DropoutInjector injector;
    private final long seed;

    Simulation(Arguments arguments) {
      int channels = arguments.get(CHANNELS);
      int length = arguments.get(SAMPLES);
      double noise = arguments.get(NOISE);
      if (noise < 0 || noise > 50) {
        throw new UsageException("--noise: it must be 0 to 50, for the samples to fit their type");
      }
      shape = List.of(channels, length);
      seed = arguments.get(SEED);
      double jitter = arguments.get(JITTER);
      if (jitter < 0 || jitter > length) {
        throw new UsageException("--jitter: it must be from 0 to the number of samples");
      }
      generator =
          new Generator(GeneratorModel.FROZEN.withJitter(jitter), channels, length, noise, seed);
      type = NumberType.valueOf(arguments.get(SAMPLE_TYPE).toUpperCase(Locale.ROOT));
      injector = new DropoutInjector(arguments.get(INJECT));
    }

    List<ColumnDeclaration> columns() {
      return List.of(
          new ColumnDeclaration("waveforms", type, shape),
          new ColumnDeclaration("mask", NumberType.UINT8, shape),
          new ColumnDeclaration("truth", NumberType.FLOAT32, shape),
          new ColumnDeclaration("coherent", NumberType.INT32, List.of()),
          new ColumnDeclaration("amplitude", NumberType.FLOAT64, List.of()));
    }

    void write(TableWriter table, long events, Progress progress) throws IOException {
      Event measured = new Event();
      Event truth = new Event();
      double gain = type.isFloating() ? 1 : COUNTS_PER_UNIT;
      for (long entry = 0; entry < events; entry++) {
        Generator.Label label = generator.generate(entry, measured, truth);
        injector.apply(measured, Seeds.generator(seed, entry, Seeds.signature(measured)));
        ByteBuffer samples = table.entry(0);
        ByteBuffer mask = table.entry(1);
        ByteBuffer clean = table.entry(2);
        for (int row = 0; row < measured.channelCount(); row++) {
          for (int n = 0; n < measured.length(); n++) {
            put(samples, gain * measured.samples(row)[n]);
            mask.put((byte) (measured.isObserved(row, n) ? 1 : 0));
            clean.putFloat((float) (gain * truth.samples(row)[n]));
          }
        }
        table.entry(3).putInt(label.coherent() ? 1 : 0);
        table.entry(4).putDouble(gain * label.amplitude());
        table.endEntry();
        progress.progress(entry + 1, (double) (entry + 1) / (double) events);
      }
      table.finish();
    }

    /** NaN rounds to zero, which is what an unobserved integer sample holds. */
    private void put(ByteBuffer out, double sample) {
      switch (type) {
        case INT16 -> out.putShort((short) Math.round(sample));
        case UINT16 -> out.putShort((short) Math.round(sample + UNSIGNED_PEDESTAL));
        case INT32 -> out.putInt((int) Math.round(sample));
        case FLOAT32 -> out.putFloat((float) sample);
        default -> out.putDouble(sample);
      }
    }
  }
}
