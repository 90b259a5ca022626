package org.tamce.batch.command;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.Console;
import org.tamce.batch.cli.ExitStatus;
import org.tamce.common.Text;
import org.tamce.common.UsageException;
import org.tamce.job.output.PendingFiles;
import org.tamce.option.Option;

/** Puts the plugin among JAS3's extensions, or takes it out. */
final class Jas3InstallCommand implements Command {
  /** The plugin's descriptor names its jar, and JAS3 loads it under no other name. */
  private static final String JAR = "tamce-jas3.jar";

  private static final String INSTALLATION = "org/tamce/jas3/internal/installation.properties";
  private static final Option<Boolean> REMOVE = Option.flag("remove", "remove the plugin");

  private final Supplier<Path> engine;
  private final Supplier<Path> home;

  Jas3InstallCommand() {
    this(Jas3InstallCommand::runningJar, () -> Path.of(System.getProperty("user.home")));
  }

  Jas3InstallCommand(Supplier<Path> engine, Supplier<Path> home) {
    this.engine = engine;
    this.home = home;
  }

  private static Path runningJar() {
    try {
      return Path.of(
          Jas3InstallCommand.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public Manual manual() {
    return new Manual(
        "jas3-install",
        "[DIR] [--remove]",
        "Adds the TAMCE menu to JAS3. DIR is its extensions folder (.JAS3/extensions"
            + " in your home folder), or a Jas4pp installation. The plugin runs this copy"
            + " of TAMCE, so install it again after you move this copy.",
        List.of(REMOVE),
        List.of("jas3-install", "jas3-install /opt/jas4pp", "jas3-install --remove"));
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws IOException {
    Path target = extensions(arguments.operands()).resolve(JAR);
    Path original = engine.get().resolveSibling("jas3").resolve(JAR);
    if (Files.exists(target) && Files.exists(original) && Files.isSameFile(target, original)) {
      throw new UsageException(target + ": it is TAMCE's own copy; name JAS3's extensions folder");
    }
    String message = arguments.get(REMOVE) ? remove(target) : install(original, target);
    console.err().println(Text.printable(message));
    return ExitStatus.DONE;
  }

  private Path extensions(List<String> operands) {
    if (operands.size() > 1 || operands.contains("")) {
      throw new UsageException("jas3-install takes the name of one folder, or none");
    }
    if (operands.isEmpty()) {
      return home.get().resolve(".JAS3").resolve("extensions");
    }
    Path folder = Path.of(operands.get(0));
    Path ofJas4pp = folder.resolve("lib").resolve("jas_ext");
    return Files.isDirectory(ofJas4pp) ? ofJas4pp : folder;
  }

  private static String remove(Path target) throws IOException {
    if (!Files.isRegularFile(target)) {
      return "Nothing to remove: there is no " + target;
    }
    Files.delete(target);
    return "Removed " + target;
  }

  private String install(Path original, Path target) throws IOException {
    byte[] jar = withInstallation(original);
    try (PendingFiles files = new PendingFiles(true, List.of(original))) {
      files.createFolder(requireNonNull(target.toAbsolutePath().getParent()));
      files.create(target).write(jar);
      files.commit();
    }
    return "Installed " + target + "\nJAS3 has a TAMCE menu from its next start.";
  }

  /** Returns the plugin's jar, with a note inside of where the engine and its Java are. */
  private byte[] withInstallation(Path original) throws IOException {
    Properties installation = new Properties();
    installation.setProperty("engine", engine.get().toAbsolutePath().toString());
    installation.setProperty("java", System.getProperty("java.home"));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = new ZipFile(original.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : in.stream().toList()) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        in.getInputStream(entry).transferTo(out);
      }
      out.putNextEntry(new ZipEntry(INSTALLATION));
      installation.store(out, null);
    } catch (IOException e) {
      throw new IOException(
          original + ": the plugin is missing or damaged; unpack the archive, or build, again", e);
    }
    return bytes.toByteArray();
  }
}
