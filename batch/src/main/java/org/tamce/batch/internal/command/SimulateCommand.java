package org.tamce.batch.internal.command;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tamce.analysis.Event;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.Console;
import org.tamce.batch.internal.console.ExitStatus;
import org.tamce.batch.internal.console.Log;
import org.tamce.batch.internal.console.Progress;
import org.tamce.batch.internal.console.Setting;
import org.tamce.batch.internal.console.UsageException;
import org.tamce.batch.internal.files.PendingFiles;
import org.tamce.batch.internal.output.Summary;
import org.tamce.io.internal.Companions;
import org.tamce.io.internal.bytes.FileSink;
import org.tamce.io.internal.data.NumberType;
import org.tamce.io.internal.options.OptionValues;
import org.tamce.io.internal.text.Json;
import org.tamce.io.internal.text.Text;
import org.tamce.io.internal.write.Compression;
import org.tamce.io.internal.write.Declaration;
import org.tamce.io.internal.write.NewObject;
import org.tamce.io.internal.write.NpyWriter;
import org.tamce.io.internal.write.RootWriter;
import org.tamce.io.internal.write.TableWriter;
import org.tamce.io.internal.write.TreeWriter;
import org.tamce.validation.internal.Dropout;
import org.tamce.validation.internal.Generator;
import org.tamce.validation.internal.Model;
import org.tamce.validation.internal.Seeds;

/** Writes synthetic events. */
final class SimulateCommand implements Command {
  /** For integer samples, the counts that one unit of the generator becomes. */
  private static final double COUNTS_PER_UNIT = 16;

  private static final double UNSIGNED_PEDESTAL = 8192;
  private static final List<String> SAMPLE_TYPES =
      List.of("int16", "uint16", "int32", "float32", "float64");

  @Override
  public Manual manual() {
    return new Manual(
        "simulate",
        "-o FILE [OPTIONS]",
        "Writes synthetic events, with their mask and their noise-free truth. In even entries all"
            + " channels share a pulse, and in odd ones about half do. The branches are"
            + " waveforms, mask, truth, coherent and amplitude; beside x.npy they are the files"
            + " x.mask.npy, x.truth.npy and so on.",
        List.of(
            Setting.output("the file to write, ending in .root or .npy"),
            new Setting("events", "N", "the number of events (1000)"),
            new Setting("channels", "N", "the number of channels (8)"),
            new Setting("samples", "N", "the samples in each channel (320)"),
            new Setting("noise", "SIGMA", "the noise, where a pulse is about 1.8 high (1.2)"),
            new Setting(
                "jitter",
                "SIGMA",
                "the samples by which a shared pulse strays in each channel (0)"),
            new Setting(
                "inject",
                "MECHANISM:P",
                "how samples are lost: iid, burst, correlated or signal (correlated:0.3)"),
            new Setting("seed", "N", "decides the delays and every event (0)"),
            new Setting(
                "sample-type",
                "TYPE",
                "float32 (the default) or float64, with NaN where unobserved; or int16, uint16 or"
                    + " int32, with 0 there"),
            new Setting(
                "compression",
                "NAME[:LEVEL]",
                "for .root: zlib (the default), lzma, lz4, zstd or none"),
            Setting.FORCE,
            Setting.PROGRESS),
        List.of(
            "simulate -o sim.root --events 5000 --inject burst:0.5",
            "simulate -o sim.root --sample-type int16 --compression zstd",
            "simulate -o sim.npy --channels 4"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    Path path = output(arguments);
    long events = arguments.whole("events", 0, Long.MAX_VALUE).orElse(1000L);
    Compression compression =
        arguments.value("compression", Compression::parse).orElse(Compression.DEFAULT);
    Simulation simulation = UsageException.checking(() -> new Simulation(arguments));
    try (Progress progress = Log.of(arguments, console).progress();
        PendingFiles files = new PendingFiles(arguments.flag(Setting.FORCE.name()), List.of())) {
      List<Declaration> columns = simulation.columns();
      if (path.toString().toLowerCase(Locale.ROOT).endsWith(".root")) {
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
        for (Declaration column : columns) {
          sinks.add(files.create(sinks.isEmpty() ? path : Companions.path(path, column.name())));
        }
        simulation.write(new NpyWriter(columns, sinks, events), events, progress);
      }
      String delays =
          simulation.generator.delays().stream()
              .map(delay -> Text.format("%.2f", delay))
              .collect(Collectors.joining(","));
      progress.say(
          Console.table(
              "",
              List.of(
                  List.of("Simulated", Text.count(events, "event")),
                  List.of("True delays", delays),
                  Summary.written(files.commit()))));
    }
    return ExitStatus.DONE;
  }

  private static Path output(Arguments arguments) {
    List<String> outputs = arguments.all("output");
    if (!arguments.operands().isEmpty()
        || outputs.size() != 1
        || !outputs.get(0).matches("(?is).*\\.(root|npy)")) {
      throw new UsageException("give one output, as in -o sim.root or -o sim.npy");
    }
    return Path.of(outputs.get(0));
  }

  /** The events that the options ask for. */
  private static final class Simulation {
    final Generator generator;
    private final List<Integer> shape;
    private final NumberType type;
    private final Dropout.Injector injector;
    private final long seed;

    Simulation(Arguments arguments) {
      int channels = arguments.whole("channels", 1, Event.MAX_CHANNELS).orElse(8L).intValue();
      int length = arguments.whole("samples", 1, Event.MAX_LENGTH).orElse(320L).intValue();
      double noise = arguments.value("noise", OptionValues::number).orElse(Generator.USUAL_NOISE);
      if (noise < 0 || noise > 50) {
        throw new UsageException("--noise: it must be 0 to 50, for the samples to fit their type");
      }
      shape = List.of(channels, length);
      seed = arguments.whole("seed", Long.MIN_VALUE, Long.MAX_VALUE).orElse(0L);
      // The studies' jitter would hide the true delays from a calibration on a few events.
      double jitter = arguments.value("jitter", OptionValues::number).orElse(0.0);
      if (jitter < 0 || jitter > length) {
        throw new UsageException("--jitter: it must be from 0 to the number of samples");
      }
      generator = new Generator(Model.FROZEN.withJitter(jitter), channels, length, noise, seed);
      type =
          NumberType.valueOf(
              arguments
                  .value("sample-type", text -> OptionValues.word(text, SAMPLE_TYPES))
                  .orElse("float32")
                  .toUpperCase(Locale.ROOT));
      injector =
          new Dropout.Injector(
              arguments
                  .value("inject", Dropout::parse)
                  .orElse(new Dropout(Dropout.Mechanism.CORRELATED, 0.3)));
    }

    List<Declaration> columns() {
      return List.of(
          new Declaration("waveforms", type, shape),
          new Declaration("mask", NumberType.UINT8, shape),
          new Declaration("truth", NumberType.FLOAT32, shape),
          new Declaration("coherent", NumberType.INT32, List.of()),
          new Declaration("amplitude", NumberType.FLOAT64, List.of()));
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
        progress.update(entry + 1, (double) (entry + 1) / (double) events);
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
