package org.tamce.io.internal.remote;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads what an XRootD server sends. A frame is a stream's number, a status and a length, and then
 * the body. The frames of different streams are mixed, and an answer may take several.
 */
final class XrootdReplies {
  private static final int PARTIAL = 4000;
  private static final int ATTENTION = 4001;
  private static final int ANSWER_FOLLOWS = 4006;
  private static final int LATE_ANSWER = 5008;

  /** An action, four spare bytes, and the header of the frame inside. */
  private static final int LATE_ANSWER_HEADER_BYTES = 16;

  /** More than all requests that are ever under way together ask for. */
  private static final int MOST_BYTES = 2 * Transfer.MOST_BYTES * RemoteFiles.THREADS;

  /** What a frame counts as at least, so that empty ones cannot fill the memory either. */
  private static final int FRAME_COST = 128;

  private final DataInputStream in;
  private final Map<Integer, List<ByteBuffer>> unfinished = new HashMap<>();
  private int held;

  /** Takes no more bytes from the stream than it returns, so that TLS can start after a frame. */
  XrootdReplies(InputStream in) {
    this.in = new DataInputStream(in);
  }

  /** Returns the next answer that is complete. */
  XrootdReply next() throws IOException {
    while (true) {
      XrootdReply frame = unwrapped(frame());
      if (frame.status() == PARTIAL) {
        unfinished.computeIfAbsent(frame.stream(), stream -> new ArrayList<>()).add(frame.body());
        held += frame.body().limit() + FRAME_COST;
      } else if (frame.status() != ATTENTION && frame.status() != ANSWER_FOLLOWS) {
        return joined(frame);
      }
    }
  }

  private XrootdReply frame() throws IOException {
    int stream = in.readUnsignedShort();
    int status = in.readUnsignedShort();
    int length = in.readInt();
    if (length < 0 || length > MOST_BYTES - held || (status != 0 && status / 100 != 40)) {
      throw XrootdReply.malformed();
    }
    byte[] body = new byte[length];
    in.readFully(body);
    return new XrootdReply(stream, status, ByteBuffer.wrap(body));
  }

  /** An answer that was put off comes inside a message that was not asked for. */
  private static XrootdReply unwrapped(XrootdReply frame) throws IOException {
    if (frame.status() != ATTENTION || frame.number(0) != LATE_ANSWER) {
      return frame;
    }
    int length = frame.number(12);
    ByteBuffer body = frame.body();
    if (length != body.limit() - LATE_ANSWER_HEADER_BYTES) {
      throw XrootdReply.malformed();
    }
    return new XrootdReply(
        body.getChar(8), body.getChar(10), body.slice(LATE_ANSWER_HEADER_BYTES, length));
  }

  private XrootdReply joined(XrootdReply last) {
    List<ByteBuffer> parts = unfinished.remove(last.stream());
    if (parts == null) {
      return last;
    }
    int bytes = parts.stream().mapToInt(ByteBuffer::limit).sum();
    held -= bytes + parts.size() * FRAME_COST;
    if (last.status() != XrootdReply.OK) {
      return last;
    }
    ByteBuffer whole = ByteBuffer.allocate(bytes + last.body().limit());
    parts.forEach(whole::put);
    return new XrootdReply(last.stream(), last.status(), whole.put(last.body()).flip());
  }
}
