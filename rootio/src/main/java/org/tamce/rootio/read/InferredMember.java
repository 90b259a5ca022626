package org.tamce.rootio.read;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tamce.common.DataException;
import org.tamce.rootio.read.Streamers.Member;
import org.tamce.rootio.read.Streamers.Role;

/**
 * Describes a member of a class that the file does not describe, from its split branch. The branch
 * has the code of the member's type, and the dimensions are in its name.
 */
final class InferredMember {
  // TStreamerInfo's codes.
  private static final int DOUBLE32 = 9;
  private static final int FLOAT16 = 19;
  private static final int COLLECTION = 300;

  private static final int MOST_DIMENSIONS = 5;

  private InferredMember() {}

  /** Finds the type of a collection, which no code gives. */
  interface Collections {
    Optional<StoredType> type() throws IOException;
  }

  static Optional<Member> of(RootObject branch, Collections collections) throws IOException {
    int code = (int) branch.integer("fStreamerType");
    String name = branch.text("fName");
    List<Integer> dimensions = Leaf.dimensions(name.substring(name.lastIndexOf('.') + 1));
    if (dimensions.size() > MOST_DIMENSIONS) {
      return Optional.empty();
    }
    if (code == COLLECTION && dimensions.isEmpty()) {
      return collections.type().map(type -> new Member(name, type, Role.FRAMED));
    }
    if (code == StreamerRecord.STRING) {
      return Optional.of(new Member(name, new StoredType.StringType(), Role.PLAIN));
    }
    return number(code, dimensions).map(type -> new Member(name, type, Role.PLAIN));
  }

  private static Optional<StoredType> number(int code, List<Integer> dimensions)
      throws DataException {
    int basic = code % StreamerRecord.FIXED_ARRAY;
    if (code < 0 || code >= StreamerRecord.OBJECT) {
      return Optional.empty();
    }
    if (basic == DOUBLE32 || basic == FLOAT16) {
      throw new DataException("its numbers are packed, and the file does not describe their range");
    }
    return TypeNames.basic(basic, "")
        .map(
            encoding ->
                code > StreamerRecord.COUNTED_ARRAY
                    ? new StoredType.Counted(encoding, "counter", dimensions)
                    : StoredType.arrayOf(new StoredType.Numeric(encoding), dimensions));
  }
}
