package org.tamce.jas3.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class JarIT {
  private static final Path JAR = InstalledRelease.HOME.resolve("lib/jas3/tamce-jas3.jar");
  private static final int JAVA_8 = 52;

  @Test
  void holdsOnlyOurOwnClassesForJava8() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      List<String> names =
          jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
      List<String> classes =
          names.stream().filter(name -> name.matches("org/tamce/jas3/.*\\.class")).toList();

      assertThat(names)
          .filteredOn(name -> !classes.contains(name))
          .containsExactlyInAnyOrder("META-INF/MANIFEST.MF", "PLUGIN-inf/plugins.xml");
      assertThat(classes).contains("org/tamce/jas3/Tamce.class");
      for (String name : classes) {
        ByteBuffer bytes = ByteBuffer.wrap(jar.getInputStream(jar.getEntry(name)).readAllBytes());
        assertThat(bytes.getInt(4)).as(name).isEqualTo(JAVA_8);
      }
    }
    assertThat(Files.size(JAR)).isLessThan(200_000);
  }

  /** JAS3 skips a plugin silently, or does not start, for a fault in any of these. */
  @Test
  void theDescriptorMeetsTheHostsContract() throws IOException {
    try (ZipFile jar = new ZipFile(InstalledRelease.PLUGIN.toFile())) {
      Document descriptor =
          XmlDocuments.parse(jar.getInputStream(jar.getEntry("PLUGIN-inf/plugins.xml")));
      Element root = descriptor.getDocumentElement();

      assertThat(descriptor.getDoctype().getName())
          .isEqualTo(root.getTagName())
          .isEqualTo("plugins");
      assertThat(descriptor.getDoctype().getSystemId())
          .isEqualTo("http://java.freehep.org/schemas/plugin/1.1/plugin.dtd");
      assertThat(XmlDocuments.all(root, "*").stream().map(Element::getTagName))
          .containsExactly(
              "plugin",
              "information",
              "name",
              "author",
              "version",
              "description",
              "load-at-start",
              "resources",
              "j2se",
              "depends",
              "file",
              "plugin-desc");
      assertThat(XmlDocuments.all(root, "version").get(0).getTextContent())
          .isEqualTo(InstalledRelease.VERSION);
      assertThat(XmlDocuments.all(root, "depends").get(0).getAttribute("plugin"))
          .isEqualTo("JAS 3 AIDA Plugin");
      assertThat(InstalledRelease.PLUGIN)
          .hasFileName(XmlDocuments.all(root, "file").get(0).getAttribute("location"));
    }
  }

  @Test
  void theArchiveHoldsTheExamplesAndTheManual() {
    assertThat(InstalledRelease.HOME.resolve("macros/jas3"))
        .isDirectoryContaining("glob:**.py")
        .isDirectoryContaining("glob:**.groovy");
    assertThat(InstalledRelease.HOME.resolve("docs/jas3.md")).isNotEmptyFile();
  }
}
