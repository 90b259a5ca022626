package org.tamce.rootio.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tamce.common.DataException;
import org.tamce.common.table.NumberType;
import org.tamce.common.table.Numbers;
import org.tamce.rootio.read.Streamers.ClassLayout;
import org.tamce.rootio.read.Streamers.Member;
import org.tamce.rootio.read.Streamers.Role;

/**
 * A branch that holds an object, a collection, or one member of a split one.
 *
 * @param type what each entry decodes to
 */
record ObjectBranch(StoredType type, ObjectBranch.DecoderFactory opener) {
  // TBranchElement's fType.
  private static final int OWN_STREAMER = -1;
  private static final int CLONES_COUNT = 3;
  private static final int COLLECTION_COUNT = 4;
  private static final int CLONES_MEMBER = 31;
  private static final int COLLECTION_MEMBER = 41;

  private static final StoredType COUNT = new StoredType.Numeric(Encoding.plain(NumberType.INT32));

  interface DecoderFactory {
    EntryCursor open() throws IOException;
  }

  interface EntryCursor {
    Object read(long entry) throws IOException;
  }

  private interface EntryDecoder {
    Object decode(ObjectReader reader, RootBuffer in, long entry) throws IOException;
  }

  /** Returns whether the branch has entries of its own, and is not only a parent of others. */
  static boolean holdsData(RootObject branch) throws DataException {
    return branch.objects("fBranches").isEmpty() || isCount(branch);
  }

  private static boolean isCount(RootObject branch) throws DataException {
    return branch.has("fType")
        && (branch.integer("fType") == CLONES_COUNT || branch.integer("fType") == COLLECTION_COUNT);
  }

  static ObjectBranch of(RootFile file, Streamers streamers, RootObject branch) throws IOException {
    return new ValueBuilder(file, streamers, branch).build();
  }

  private record ValueBuilder(RootFile file, Streamers streamers, RootObject branch) {
    ObjectBranch build() throws IOException {
      String className = branch.text("fClassName");
      if (branch.className().equals("TBranchObject")) {
        return withClassName(TypeNames.parse(className));
      }
      if (isCount(branch)) {
        return decoded(COUNT, (reader, in, entry) -> reader.read(COUNT, RootObject.NONE));
      }
      if (branch.integer("fID") < 0) {
        return whole(TypeNames.parse(className));
      }
      Optional<ClassLayout> layout = streamers.lookUp(className, version(), checksum());
      if (layout.isEmpty()) {
        return inferred();
      }
      List<Member> members = layout.get().members();
      if (branch.integer("fID") >= members.size()) {
        throw new DataException(
            "the class " + className + " has no member " + branch.integer("fID"));
      }
      Member member = members.get((int) branch.integer("fID"));
      boolean cells = member.role() == Role.BASE && member.type() instanceof StoredType.RootArray;
      int axes = cells ? Bins.axes(streamers, className) : 0;
      if (axes > 1 || (axes == 1 && streamers.inherits(clonesClass(), "TProfile"))) {
        throw new DataException(
            "its cells are split from their axes and weights; write it unsplit");
      }
      ObjectBranch stored = isOfEach() ? ofEach(member) : ofOne(member);
      return axes == 0 ? stored : Bins.withoutFlows(stored);
    }

    private boolean isOfEach() throws DataException {
      long kind = branch.integer("fType");
      return kind == CLONES_MEMBER || kind == COLLECTION_MEMBER;
    }

    private String clonesClass() throws DataException {
      return isOfEach() ? branch.object("fBranchCount").text("fClonesName") : "";
    }

    /** A member of a class that the file does not describe. */
    private ObjectBranch inferred() throws IOException {
      Function<Member, ObjectBranch> as = isOfEach() ? this::ofEach : this::ofOne;
      String lack = "the file does not describe the class " + branch.text("fClassName");
      InferredMember.Collections collections =
          () -> {
            Optional<InferredVector.Fit> fit =
                InferredVector.of(
                    type -> as.apply(new Member("", type, Role.FRAMED)),
                    branch.integer("fEntries"));
            if (fit.isPresent()) {
              file.warnOnce(
                  lack
                      + ", so the type of "
                      + branch.text("fName")
                      + " is guessed from its first entries: "
                      + fit.get().declaration());
            }
            return fit.map(InferredVector.Fit::type);
          };
      return InferredMember.of(branch, collections)
          .map(as)
          .orElseThrow(() -> new DataException(lack + ", and the branch does not show its type"));
    }

    private int version() throws DataException {
      return (int) Math.abs(branch.integer("fClassVersion"));
    }

    private int checksum() throws DataException {
      return branch.has("fCheckSum") ? (int) branch.integer("fCheckSum") : 0;
    }

    /** The oldest kind of object branch may put the name of the class before each entry. */
    private ObjectBranch withClassName(StoredType type) throws DataException {
      List<RootObject> leaves = branch.objects("fLeaves");
      boolean named = !leaves.isEmpty() && leaves.get(0).integer("fVirtual") != 0;
      return decoded(
          type,
          (reader, in, entry) -> {
            in.take(named ? in.readUnsignedByte() + 1 : 0);
            return reader.read(type, RootObject.NONE);
          });
    }

    private ObjectBranch whole(StoredType type) throws DataException {
      if (type instanceof StoredType.Sequence) {
        return ofOne(new Member("", type, Role.FRAMED));
      }
      if (!(type instanceof StoredType.Instance instance)
          || branch.integer("fType") == OWN_STREAMER
          || instance.className().equals("TClonesArray")) {
        return decoded(type, (reader, in, entry) -> reader.read(type, RootObject.NONE));
      }
      // The branch knows the version, so an entry is the members with no header before them.
      ClassLayout layout = streamers.find(branch.text("fClassName"), version(), checksum());
      return decoded(
          type,
          (reader, in, entry) -> {
            RootObject object = new RootObject(layout.className());
            reader.readMembers(layout, object);
            return object;
          });
    }

    private ObjectBranch ofOne(Member member) {
      if (member.type() instanceof StoredType.Counted counted) {
        // After one byte that says whether the pointer is set, the numbers fill the entry.
        Encoding encoding = counted.encoding();
        long stride =
            counted.dimensions().stream()
                .mapToLong(n -> n)
                .reduce(encoding.storedSize(), (a, b) -> a * b);
        EntryDecoder decoder =
            (reader, in, entry) -> {
              in.take(1);
              return reader.readRows(
                  encoding, counted.dimensions(), in.remaining() / Math.max(1, stride));
            };
        return new ObjectBranch(
            counted,
            () -> {
              Baskets counts = counts("fBranchCount");
              return open(decoder, entry -> 1 + count(counts, entry) * stride);
            });
      }
      if (member.role() != Role.FRAMED) {
        return decoded(
            member.type(), (reader, in, entry) -> reader.read(member.type(), RootObject.NONE));
      }
      Optional<String> counter = StoredType.counter(member.type());
      return new ObjectBranch(
          member.type(),
          () -> {
            Baskets counts = counter.isPresent() ? counts("fBranchCount") : null;
            return open(
                (reader, in, entry) -> {
                  RootObject owner = new RootObject("branch");
                  if (counts != null) {
                    owner.put(counter.orElseThrow(), Numbers.of(count(counts, entry)));
                  }
                  reader.readMember(member, List.of(owner));
                  return owner.get(member.name());
                },
                null);
          });
    }

    /** A member of each element of a split collection, whose length is in the parent branch. */
    private ObjectBranch ofEach(Member member) {
      return new ObjectBranch(
          new StoredType.Sequence(member.type()),
          () -> {
            Baskets counts = counts("fBranchCount");
            Baskets lengths =
                StoredType.counter(member.type()).isPresent() ? counts("fBranchCount2") : counts;
            return open(
                (reader, in, entry) -> {
                  int count = count(counts, entry);
                  in.take(count == 0 ? in.remaining() : 0);
                  return readEach(member, count, reader, lengths, entry);
                },
                null);
          });
    }

    private static Object readEach(
        Member member, int count, ObjectReader reader, Baskets lengths, long entry)
        throws IOException {
      Optional<String> counter = StoredType.counter(member.type());
      if (count == 0 || (member.role() == Role.PLAIN && counter.isEmpty())) {
        return reader.readMany(member.type(), count, RootObject.NONE);
      }
      List<RootObject> owners = reader.newObjects("element", count);
      if (counter.isPresent()) {
        Numbers each =
            lengths.read(entry, (in, ignored) -> in.readNumbers(NumberType.INT32, count));
        for (int i = 0; i < count; i++) {
          owners.get(i).put(counter.get(), each.slice(i, 1));
        }
      }
      reader.readMember(member, owners);
      List<Object> values = new ArrayList<>();
      for (RootObject owner : owners) {
        values.add(
            member.role() == Role.BASE && !owner.has(member.name())
                ? owner
                : owner.get(member.name()));
      }
      return values;
    }

    private Baskets counts(String pointer) throws DataException {
      return new Baskets(file, branch.object(pointer), null);
    }

    private static int count(Baskets counts, long entry) throws IOException {
      return counts.read(entry, (in, ignored) -> in.readInt());
    }

    private ObjectBranch decoded(StoredType type, EntryDecoder decoder) {
      return new ObjectBranch(type, () -> open(decoder, null));
    }

    private EntryCursor open(EntryDecoder decoder, Baskets.@Nullable Sizes sizes)
        throws DataException {
      Baskets baskets = new Baskets(file, branch, sizes);
      Baskets.BasketDecoder<Object> wholeEntry =
          (in, entry) -> {
            Object value = decoder.decode(new ObjectReader(streamers, in), in, entry);
            if (in.remaining() > 0) {
              throw new DataException(
                  "it has " + in.remaining() + " bytes more than its type needs");
            }
            return value;
          };
      return entry -> baskets.read(entry, wholeEntry);
    }
  }
}
