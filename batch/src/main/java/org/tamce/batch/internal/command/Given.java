package org.tamce.batch.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tamce.batch.internal.console.Arguments;
import org.tamce.batch.internal.console.Setting;
import org.tamce.batch.internal.files.Operands;
import org.tamce.batch.internal.job.DelayChoice;
import org.tamce.io.internal.Input;
import org.tamce.io.internal.Inputs;
import org.tamce.io.internal.options.Selection;

/**
 * The inputs that a command's operands stand for.
 *
 * @param read every file that the command reads, none of which an output may replace
 */
record Given(List<Input> inputs, List<Path> read) {
  static Given of(Arguments arguments, Selection selection) throws IOException {
    Operands operands = new Operands(arguments.operands(), "input");
    List<Input> inputs = Inputs.of(operands.paths(), selection);
    List<Path> read = new ArrayList<>(operands.lists());
    inputs.forEach(input -> read.addAll(input.files()));
    read.addAll(Inputs.companions(inputs, selection));
    Stream.of(Setting.CONFIG, DelayChoice.OPTION)
        .forEach(option -> arguments.text(option.name()).map(Path::of).ifPresent(read::add));
    return new Given(Inputs.withoutCompanions(inputs, selection), read);
  }
}
