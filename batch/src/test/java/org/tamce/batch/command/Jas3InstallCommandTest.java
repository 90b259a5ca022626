package org.tamce.batch.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tamce.batch.cli.Arguments;
import org.tamce.batch.cli.Command;
import org.tamce.batch.cli.Console;
import org.tamce.batch.cli.ExitStatus;
import org.tamce.common.UsageException;

class Jas3InstallCommandTest {
  private final ByteArrayOutputStream said = new ByteArrayOutputStream();
  @TempDir Path folder;
  private Path engine;
  private Path original;

  @BeforeEach
  void unpack() throws IOException {
    engine = folder.resolve("my tamce/lib/tamce.jar");
    original = Files.createDirectories(engine.resolveSibling("jas3")).resolve("tamce-jas3.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(original))) {
      out.putNextEntry(new ZipEntry("PLUGIN-inf/plugins.xml"));
      out.write("<plugins/>".getBytes(UTF_8));
    }
  }

  private void run(Object... words) throws IOException {
    Command command = new Jas3InstallCommand(() -> engine, () -> folder.resolve("home"));
    Arguments arguments =
        Arguments.split(command.manual().options(), Stream.of(words).map(String::valueOf).toList())
            .parse(command.manual().options());
    Console console =
        new Console(
            OutputStream.nullOutputStream(), new PrintStream(said, true, UTF_8), "tamce", false);
    assertThat(command.run(arguments, console)).isEqualTo(ExitStatus.DONE);
  }

  @Test
  void installsInTheHomeFolderWithThePlacesOfEngineAndJava() throws IOException {
    run();

    Path installed = folder.resolve("home/.JAS3/extensions/tamce-jas3.jar");
    assertThat(said.toString(UTF_8)).contains("Installed " + installed);
    try (ZipFile jar = new ZipFile(installed.toFile())) {
      assertThat(jar.getInputStream(jar.getEntry("PLUGIN-inf/plugins.xml")))
          .hasContent("<plugins/>");
      Properties places = new Properties();
      places.load(
          jar.getInputStream(jar.getEntry("org/tamce/jas3/internal/installation.properties")));
      assertThat(places)
          .containsEntry("engine", engine.toString())
          .containsEntry("java", System.getProperty("java.home"));
    }
  }

  @Test
  void replacesAndRemovesItsOwnJarAlone() throws IOException {
    Path other = Files.writeString(folder.resolve("other.jar"), "another plugin");
    Path installed = Files.writeString(folder.resolve("tamce-jas3.jar"), "an earlier release");

    run(folder);
    assertThat(Files.readString(installed, ISO_8859_1)).startsWith("PK");
    run(folder, "--remove");
    run(folder, "--remove");

    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("my tamce", "other.jar");
    assertThat(other).hasContent("another plugin");
    assertThat(said.toString(UTF_8)).contains("Removed " + installed, "Nothing to remove");
  }

  @Test
  void findsTheExtensionsOfJas4pp() throws IOException {
    Path extensions = Files.createDirectories(folder.resolve("jas4pp/lib/jas_ext"));

    run(folder.resolve("jas4pp"));

    assertThat(extensions.toFile().list()).containsExactly("tamce-jas3.jar");
  }

  @Test
  void explainsAMissingPluginAndMakesNoFolder() throws IOException {
    Files.delete(original);

    assertThatThrownBy(this::run).hasMessageContainingAll(original.toString(), "unpack");
    assertThat(folder.resolve("home")).doesNotExist();
  }

  @Test
  void refusesWhatIsNoExtensionsFolder() {
    assertThatThrownBy(() -> run(original)).hasMessageContaining("a file has that name");
    assertThatThrownBy(() -> run(folder, folder)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> run("")).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> run(original.getParent(), "--remove"))
        .hasMessageContaining("own copy");
    assertThat(original).exists();
  }
}
