package org.tamce.jas3.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.freehep.application.Stoppable;
import org.junit.jupiter.api.Test;

/** How the plugin finds its engine and a Java, and what it says when it cannot. */
class InstallationIT extends PluginTestBase {
  private static final String VERSION_LINE = "tamce " + InstalledRelease.VERSION + "\n";

  private Object version() throws IOException {
    host.finishStarting();
    return host.script("command", (Object) FakeStudio.words("--version"));
  }

  private void install(Path engine) throws Exception {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    InstalledRelease.run(
        java, "-Duser.home=" + folder.resolve("home"), "-jar", engine, "jas3-install");
    reload(folder.resolve("home/.JAS3/extensions/tamce-jas3.jar"));
  }

  private void reload(Path jar) throws Exception {
    host.close();
    host = new FakeStudio(jar);
  }

  /** Makes the plugin use a Java that claims a version, and otherwise runs some shell lines. */
  private Path chooseJava(String version, String otherwise) throws IOException {
    Path java = Files.createDirectories(folder.resolve("a java/bin")).resolve("java");
    Files.writeString(
        java,
        """
        #!/bin/sh
        if [ "$1" = -version ]; then echo 'openjdk version "%s"' >&2; exit; fi
        %s
        """
            .formatted(version, otherwise));
    assertThat(java.toFile().setExecutable(true)).isTrue();
    host.getUserProperties().setProperty("tamce.java", folder.resolve("a java").toString());
    return java;
  }

  @Test
  void installsFromACloneIntoTheHomeFolder() throws Exception {
    install(InstalledRelease.PROJECT.resolve("batch/target/tamce/lib/tamce.jar"));

    assertThat(version()).isEqualTo(VERSION_LINE);
  }

  @Test
  void anEngineThatHasMovedIsExplainedAndCanBeNamed() throws Exception {
    Path before = Files.createDirectory(folder.resolve("before"));
    InstalledRelease.run("cp", "-R", InstalledRelease.HOME.resolve("lib"), before);
    install(before.resolve("lib/tamce.jar"));
    Path after = Files.move(before, folder.resolve("after"));

    assertThatThrownBy(this::version)
        .hasMessageContainingAll("before", "no longer", "jas3-install");
    host.getUserProperties().setProperty("tamce.engine", before.toString());
    assertThatThrownBy(this::version).hasMessageContainingAll("before", "neither", "Settings");
    host.getUserProperties().setProperty("tamce.engine", after.toString());
    assertThat(version()).isEqualTo(VERSION_LINE);
  }

  @Test
  void aJarThatWasOnlyCopiedAsksForTheEngine() throws Exception {
    reload(InstalledRelease.HOME.resolve("lib/jas3/tamce-jas3.jar"));

    assertThatThrownBy(this::version).hasMessageContainingAll("not told", "jas3-install");
  }

  @Test
  void searchesOnWhenTheInstallersJavaIsGone() throws Exception {
    Path jar = Files.copy(InstalledRelease.PLUGIN, folder.resolve("tamce-jas3.jar"));
    try (var contents = FileSystems.newFileSystem(jar)) {
      Path note = contents.getPath("org/tamce/jas3/internal/installation.properties");
      Files.writeString(note, Files.readString(note).replace("java=", "java=/gone"));
    }
    reload(jar);

    assertThat(version()).isEqualTo(VERSION_LINE);
  }

  @Test
  void anUnfitJavaIsExplained() throws IOException {
    Path java = chooseJava("1.8.0_402", "exit 1");
    assertThatThrownBy(this::version)
        .hasMessageContainingAll("Java 17 or later", "a java: it is Java 8", "Settings");
    chooseJava("unknown", "exit 1");
    assertThatThrownBy(this::version).hasMessageContaining("does not report a Java version");
    assertThat(java.toFile().setExecutable(false)).isTrue();
    assertThatThrownBy(this::version).hasMessageContaining("cannot be started");
    Files.delete(java);
    assertThatThrownBy(this::version).hasMessageContaining("there is no Java there");
  }

  @Test
  void anEngineThatIsKilledIsExplained() throws IOException {
    chooseJava("21", "kill -KILL $$");

    assertThatThrownBy(this::version).hasMessageContaining("status 137");
  }

  @Test
  void stopEndsAnEngineThatIgnoresTheRequest() throws IOException {
    chooseJava("21", "trap '' TERM; echo 'progress 1.0' >&2; exec sleep 600");
    host.onProgress = Stoppable::stop;

    assertThatThrownBy(this::version).isInstanceOf(InterruptedIOException.class);
  }
}
