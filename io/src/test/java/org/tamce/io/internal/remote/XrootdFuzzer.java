package org.tamce.io.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tamce.common.bytes.ByteRange;
import org.tamce.common.bytes.UrlPath;

/**
 * The target of Jazzer for what an XRootD server sends. It reads bytes and opens no socket. Each
 * answer is taken for one to every kind of request, and only an {@link IOException} may come of it.
 */
public final class XrootdFuzzer {
  private static final UrlPath URL = new UrlPath("root", "127.0.0.1", "//file", "a=b");

  private XrootdFuzzer() {}

  private interface Reading {
    Object read() throws IOException;
  }

  /** Joins numbers of 32 bits, text and bytes. */
  static byte[] bytes(Object... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Object part : parts) {
      out.writeBytes(
          part instanceof Integer number
              ? ByteBuffer.allocate(4).putInt(number).array()
              : part instanceof String text ? text.getBytes(UTF_8) : (byte[]) part);
    }
    return out.toByteArray();
  }

  static byte[] frame(int stream, int status, Object... parts) {
    byte[] body = bytes(parts);
    return bytes(stream << 16 | status, body.length, body);
  }

  static List<byte[]> seeds() {
    return List.of(
        bytes(frame(0, 0, 0x511, 1), frame(1, 0, "0123456789abcdef&P=ztn,0:4096:&P=unix\0")),
        bytes(frame(2, 4004, 1094, "127.0.0.1?a=%20b?token"), frame(3, 4005, 5, "wait")),
        bytes(frame(4, 4003, 3010, "no root://127.0.0.1//a?b=c\0"), frame(5, 0, "1 900 16 17\0")),
        bytes(frame(6, 4000, 1, 4, 0, 0, "ab"), frame(6, 0, "cd", 1, 4, 0, 2000, "efgh")),
        bytes(frame(7, 4006, 30), frame(0, 4001, 5008, 0, frame(7, 0, "late"))));
  }

  /** Writes the seeds into a folder. */
  public static void main(String[] arguments) throws IOException {
    int number = 0;
    for (byte[] seed : seeds()) {
      Files.write(Path.of(arguments[1], "seed-" + number++), seed);
    }
  }

  public static void fuzzerTestOneInput(byte[] bytes) {
    XrootdReplies replies = new XrootdReplies(new ByteArrayInputStream(bytes));
    boolean more = true;
    while (more) {
      more = succeeds(() -> interpret(replies.next()));
    }
  }

  private static XrootdReply interpret(XrootdReply reply) {
    Credentials credentials = new Credentials(Map.of());
    reply.loginProtocols();
    succeeds(() -> reply.version("server"));
    succeeds(() -> XrootdFile.failure(reply, URL, false, credentials));
    succeeds(() -> XrootdRequest.open(credentials.forwarded(reply.target(URL), true)));
    Transfer transfer = new Transfer(new XrootdFile(URL, null, credentials), version -> {});
    transfer.add(new CachedRange(new ByteRange(0, 4), new TreeMap<>()));
    transfer.add(new CachedRange(new ByteRange(2000, 4), new TreeMap<>()));
    succeeds(
        () -> {
          reply.deliverChunks(transfer);
          reply.deliver(0, transfer);
          return reply;
        });
    return reply;
  }

  private static boolean succeeds(Reading reading) {
    try {
      reading.read();
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
