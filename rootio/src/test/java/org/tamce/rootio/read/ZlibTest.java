package org.tamce.rootio.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Blocks on both sides of the size from which libdeflate is used. */
class ZlibTest {
  private static byte[] plain(int size) {
    byte[] bytes = new byte[size];
    Random random = new Random(size);
    for (int n = 0; n < size; n++) {
      bytes[n] = (byte) random.nextInt(9);
    }
    return bytes;
  }

  private static byte[] packed(int size) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream deflating = new DeflaterOutputStream(out)) {
      deflating.write(plain(size));
    }
    return out.toByteArray();
  }

  private static Optional<byte[]> inflate(byte[] packed, int size) throws DataFormatException {
    byte[] out = new byte[size + 3];
    try (Zlib zlib = new Zlib()) {
      return zlib.inflate(new ByteSpan(packed, 0, packed.length), new ByteSpan(out, 3, size))
          ? Optional.of(Arrays.copyOfRange(out, 3, out.length))
          : Optional.empty();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 300_000})
  void takesOnlyAWholeStreamOfTheStatedSize(int size) throws Exception {
    byte[] packed = packed(size);

    assertThat(inflate(packed, size)).contains(plain(size));
    assertThat(inflate(packed, size - 1)).isEmpty();
    assertThat(inflate(packed, size + 1)).isEmpty();
    assertThat(inflate(Arrays.copyOf(packed, packed.length - 2), size)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 300_000})
  void verifiesTheChecksum(int size) throws IOException {
    byte[] packed = packed(size);
    packed[packed.length - 1] ^= 1;

    assertThatThrownBy(() -> inflate(packed, size)).hasMessageContaining("incorrect data check");
  }
}
