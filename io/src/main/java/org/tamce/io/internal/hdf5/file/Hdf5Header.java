package org.tamce.io.internal.hdf5.file;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.tamce.io.internal.hdf5.file.FileBytes.check;

import io.jhdf.Utils;
import io.jhdf.object.message.Message;
import io.jhdf.object.message.SharedMessage;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The messages of an object's header, undecoded. Use it within {@link FileBytes#parse}. */
final class Hdf5Header {
  static final int DATASPACE = 1;
  static final int LINK_INFO = 2;
  static final int DATATYPE = 3;
  static final int FILL_VALUE = 5;
  static final int LINK = 6;
  static final int EXTERNAL_FILES = 7;
  static final int LAYOUT = 8;
  static final int FILTERS = 11;
  static final int ATTRIBUTE = 12;
  static final int SYMBOL_TABLE = 17;
  static final int ATTRIBUTE_INFO = 21;

  private static final int CONTINUATION = 16;
  private static final int MOST_MESSAGES = 1 << 16;

  private final FileBytes bytes;
  private final List<Stored> messages = new ArrayList<>();

  /** A message. A shared one holds only the address of another header that has it. */
  private record Stored(int type, boolean shared, ByteBuffer body) {
    ByteBuffer view() {
      return body.slice().order(LITTLE_ENDIAN);
    }
  }

  Hdf5Header(FileBytes bytes, long address) {
    this.bytes = bytes;
    ByteBuffer start = bytes.map(address, 16);
    boolean old = start.get(0) == 1;
    int flags = start.get(5);
    Deque<ByteBuffer> blocks = new ArrayDeque<>();
    blocks.add(old ? bytes.map(address + 16, start.getInt(8)) : firstBlock(address, flags));
    int prefix = old ? 8 : (flags & 4) == 0 ? 4 : 6;
    while (!blocks.isEmpty()) {
      for (ByteBuffer block = blocks.remove(); block.remaining() >= prefix; ) {
        Stored message = next(block, old, prefix);
        messages.add(message);
        check(messages.size() <= MOST_MESSAGES, "it has too many messages");
        if (message.type() == CONTINUATION) {
          long at = message.view().getLong(0);
          long length = message.view().getLong(8);
          blocks.add(
              old ? bytes.map(at, length) : bytes.checkedBlock(at, length, "OCHK").position(4));
        }
      }
    }
  }

  /** The flags tell of four times, two limits for attributes, and the width of the length. */
  private ByteBuffer firstBlock(long address, int flags) {
    int lengthAt = 6 + ((flags & 32) == 0 ? 0 : 16) + ((flags & 16) == 0 ? 0 : 4);
    int width = 1 << (flags & 3);
    long length = Utils.readBytesAsUnsignedLong(bytes.map(address + lengthAt, width), width);
    int first = lengthAt + width;
    return bytes.checkedBlock(address, first + length + 4, "OHDR").position(first);
  }

  private static Stored next(ByteBuffer block, boolean old, int prefix) {
    int body = block.position() + prefix;
    int type = old ? block.getChar() : Byte.toUnsignedInt(block.get());
    int length = block.getChar();
    boolean shared = (block.get() & 2) != 0;
    block.position(body + length);
    return new Stored(type, shared, block.slice(body, length));
  }

  boolean has(int type) {
    return messages.stream().anyMatch(message -> message.type() == type);
  }

  /** Returns the bodies of the messages of a type. */
  List<ByteBuffer> all(int type) {
    return messages.stream().filter(message -> message.type() == type).map(this::body).toList();
  }

  /** Returns the body of a message that must be there. */
  ByteBuffer only(int type) {
    List<ByteBuffer> found = all(type);
    check(found.size() == 1, "it has " + found.size() + " messages of type " + type);
    return found.get(0);
  }

  /** Has jHDF decode a message, if there is one. */
  <T extends Message> Optional<T> decoded(int type, Class<T> decodedType) {
    return all(type).stream().findFirst().map(body -> decodedType.cast(decode(type, body)));
  }

  Message decode(int type, ByteBuffer body) {
    ByteBuffer whole = ByteBuffer.allocate(4 + body.remaining()).order(LITTLE_ENDIAN);
    whole.put((byte) type).putChar((char) body.remaining()).put((byte) 0).put(body);
    return Message.readObjectHeaderV2Message(whole.flip(), bytes, false);
  }

  private ByteBuffer body(Stored message) {
    if (!message.shared()) {
      return message.view();
    }
    SharedMessage pointer = new SharedMessage(message.view(), bytes.getSuperblock());
    return new Hdf5Header(bytes, pointer.getObjectHeaderAddress()).only(message.type());
  }
}
