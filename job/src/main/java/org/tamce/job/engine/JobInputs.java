package org.tamce.job.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tamce.common.Text;
import org.tamce.common.bytes.UrlPath;
import org.tamce.io.input.Input;
import org.tamce.io.input.Inputs;
import org.tamce.io.input.NamedFiles;
import org.tamce.io.input.PassedOver;
import org.tamce.io.input.UrlStorage;
import org.tamce.io.options.Selection;
import org.tamce.job.DelaySource;
import org.tamce.job.JobConfig;
import org.tamce.job.JobOptions;

/**
 * The inputs that some names stand for.
 *
 * @param filesRead every local file that the job reads, none of which an output may replace
 */
public record JobInputs(List<Input> inputs, List<Path> filesRead, List<PassedOver> passedOver) {
  /** Finds the inputs of a job from local files, folders and globs, URLs, and lists. */
  public static JobInputs find(List<String> names, JobConfig config) throws IOException {
    Selection selection = ImpliedOptions.selection(config);
    UrlStorage storage = UrlStorage.of(selection);
    NamedFiles files = new NamedFiles(names, "input", storage);
    return of(Inputs.find(files.paths(), selection, storage), files.lists(), config);
  }

  /** Takes inputs that were found in any storage, and the list files that named them. */
  public static JobInputs of(Inputs.FoundInputs found, List<Path> lists, JobConfig config) {
    List<Path> read = new ArrayList<>(lists);
    found.inputs().forEach(input -> read.addAll(input.files()));
    read.addAll(Inputs.companions(found.inputs(), ImpliedOptions.selection(config)));
    if (config.find(JobOptions.DELAYS).orElse(null) instanceof DelaySource.FromFile file) {
      read.add(file.path());
    }
    read.removeIf(UrlPath.class::isInstance);
    return new JobInputs(found.inputs(), read, found.passedOver());
  }

  /** Says which files are passed over, for a command that has no summary to count them in. */
  public void tellPassedOver(JobLog log) {
    if (!passedOver.isEmpty()) {
      log.info(Text.table("", PassedOver.summary(passedOver)));
    }
  }
}
