package org.tamce.histograms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tamce.common.DataException;
import org.tamce.common.bytes.ByteSource;
import org.tamce.histograms.aida.AidaReader;

class CutAidaTest {
  private static final byte[] DOCUMENT =
      """
      <?xml version="1.0" encoding="ISO-8859-1" ?>
      <!DOCTYPE aida SYSTEM "aida.dtd">
      <aida version="3.3"><tuple name="t" path="/">
      <columns><column name="x" type="double"/></columns>
      <rows><row><entry value="1.5"/></row></rows>
      </tuple></aida>\
      """
          .getBytes(UTF_8);

  private static byte[] packed(String container) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (container.equals("zip")) {
      try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
        for (String name : List.of("t.ITuple", "u.ITuple")) {
          zip.putNextEntry(new ZipEntry(name));
          zip.write(DOCUMENT);
        }
      }
    } else {
      try (OutputStream out = container.equals("gzip") ? new GZIPOutputStream(bytes) : bytes) {
        out.write(DOCUMENT);
      }
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "gzip", "zip"})
  void everyCutIsCalledOne(String container) throws IOException {
    byte[] whole = packed(container);
    AidaReader.Listener deaf = new AidaReader.Listener() {};
    AidaReader.read(ByteSource.of(whole), deaf);
    for (int length = 0; length < whole.length; length++) {
      ByteSource cut = ByteSource.of(Arrays.copyOf(whole, length));
      assertThatThrownBy(() -> AidaReader.read(cut, deaf), "%d bytes", length)
          .isInstanceOf(DataException.class)
          .hasMessageStartingWith("it is cut short; ");
    }
  }
}
