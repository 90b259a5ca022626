package org.tamce.io.internal.hdf5.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.tamce.io.internal.hdf5.file.FileBytes.NOWHERE;
import static org.tamce.io.internal.hdf5.file.FileBytes.check;

import io.jhdf.FractalHeap;
import io.jhdf.GroupSymbolTableNode;
import io.jhdf.LocalHeap;
import io.jhdf.SymbolTableEntry;
import io.jhdf.Utils;
import io.jhdf.btree.BTreeV1;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.btree.record.BTreeRecord;
import io.jhdf.btree.record.LinkNameForIndexedGroupRecord;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.LinkInfoMessage;
import io.jhdf.object.message.LinkMessage;
import io.jhdf.object.message.SymbolTableMessage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tamce.common.Glob;
import org.tamce.common.MismatchException;

/** A group, a dataset or a named type. */
public final class Node {
  private static final int MOST_SOFT_LINKS = 16;
  private static final int SOFT_LINK_ENTRY = 2;
  private static final int FRACTAL_HEAP_HEADER = 146;

  private final Hdf5File file;
  private final FileBytes bytes;
  private final long address;
  private final Hdf5Header header;
  private @Nullable Map<String, LinkTarget> links;

  /** A hard link has an address, a soft one a path, and one to another file also its name. */
  private record LinkTarget(long address, String path, String file) {}

  Node(Hdf5File file, long address) throws IOException {
    this.file = file;
    this.address = address;
    bytes = file.bytes();
    header = bytes.parse("the header", address, () -> new Hdf5Header(bytes, address));
  }

  /** Returns its address, which is the same whatever link leads to it. */
  public long address() {
    return address;
  }

  /** Returns whether it is a group. */
  public boolean isGroup() {
    return header.has(Hdf5Header.SYMBOL_TABLE) || header.has(Hdf5Header.LINK_INFO);
  }

  /** Returns whether it is a type that datasets share. */
  public boolean isNamedType() {
    return header.has(Hdf5Header.DATATYPE)
        && !header.has(Hdf5Header.DATASPACE)
        && !header.has(Hdf5Header.LAYOUT);
  }

  /** Returns it as a dataset, whose warnings use a name. */
  public Dataset dataset(String name) throws IOException {
    return bytes.parse("the header", address, () -> new Dataset(file, header, name));
  }

  /** Returns the names of its members, in natural order. */
  public List<String> names() throws IOException {
    return links().keySet().stream().sorted(Glob.NATURAL_ORDER).toList();
  }

  /** Returns whether it has a member. */
  public boolean has(String name) throws IOException {
    return links().containsKey(name);
  }

  /** Returns a member, following soft links. */
  public Node member(String name) throws IOException {
    return member(name, new int[] {MOST_SOFT_LINKS});
  }

  private Node member(String name, int[] softLinksLeft) throws IOException {
    LinkTarget link = links().get(name);
    if (link == null || (!link.path().isEmpty() && softLinksLeft[0]-- == 0)) {
      throw new MismatchException("it is a link that leads nowhere");
    }
    if (!link.file().isEmpty()) {
      throw new MismatchException(
          "it is a link to " + link.path() + " in " + link.file() + "; give that file instead");
    }
    if (link.path().isEmpty()) {
      return new Node(file, link.address());
    }
    Node node = link.path().startsWith("/") ? file.root() : this;
    for (String step : link.path().split("/", -1)) {
      node = step.isEmpty() || step.equals(".") ? node : node.member(step, softLinksLeft);
    }
    return node;
  }

  private Map<String, LinkTarget> links() throws IOException {
    if (links == null) {
      links =
          bytes.parse(
              "the group",
              address,
              () ->
                  header
                      .decoded(Hdf5Header.SYMBOL_TABLE, SymbolTableMessage.class)
                      .map(this::linksInTable)
                      .orElseGet(this::linksInMessages));
    }
    return links;
  }

  private Map<String, LinkTarget> linksInTable(SymbolTableMessage table) {
    Map<String, LinkTarget> found = new TreeMap<>();
    ByteBuffer heap = new LocalHeap(bytes, table.getLocalHeapAddress()).getDataBuffer();
    for (long leaf : BTreeV1.createGroupBTree(bytes, table.getBTreeAddress()).getChildAddresses()) {
      for (SymbolTableEntry entry : new GroupSymbolTableNode(bytes, leaf).getSymbolTableEntries()) {
        String name = Utils.readUntilNull(heap.position(entry.getLinkNameOffset()));
        String path =
            entry.getCacheType() == SOFT_LINK_ENTRY
                ? Utils.readUntilNull(heap.position(entry.getLinkValueOffset()))
                : "";
        LinkTarget earlier =
            found.put(name, new LinkTarget(entry.getObjectHeaderAddress(), path, ""));
        check(earlier == null, "it has a name twice");
      }
    }
    return found;
  }

  private Map<String, LinkTarget> linksInMessages() {
    List<ByteBuffer> bodies = new ArrayList<>(header.all(Hdf5Header.LINK));
    header
        .decoded(Hdf5Header.LINK_INFO, LinkInfoMessage.class)
        .map(
            info ->
                inHeap(
                    info.getFractalHeapAddress(),
                    info.getBTreeNameIndexAddress(),
                    LinkNameForIndexedGroupRecord::getId))
        .ifPresent(bodies::addAll);
    Map<String, LinkTarget> found = new TreeMap<>();
    for (ByteBuffer body : bodies) {
      LinkMessage link = LinkMessage.fromBuffer(body, bytes.getSuperblock());
      found.put(
          link.getLinkName(),
          switch (link.getLinkType()) {
            case HARD -> new LinkTarget(link.getHardLinkAddress(), "", "");
            case SOFT -> new LinkTarget(NOWHERE, link.getSoftLink(), "");
            case EXTERNAL ->
                new LinkTarget(NOWHERE, link.getExternalPath(), link.getExternalFile());
          });
    }
    return found;
  }

  /** Returns the messages that are kept outside the header, as links and attributes are if many. */
  private <R extends BTreeRecord> List<ByteBuffer> inHeap(
      long heapAddress, long indexAddress, Function<R, ByteBuffer> id) {
    if (heapAddress == NOWHERE) {
      return List.of();
    }
    // jHDF would verify this only after it has allocated what the header asks for.
    bytes.checkedBlock(heapAddress, FRACTAL_HEAP_HEADER, "FRHP");
    FractalHeap heap = new FractalHeap(bytes, heapAddress);
    return new BTreeV2<R>(bytes, indexAddress)
        .getRecords().stream().map(id).map(heap::getId).toList();
  }

  /** Returns an attribute that is text; empty if there is none. */
  public String text(String name) throws IOException {
    return attribute(name).orElse("") instanceof String text ? text : "";
  }

  /** Returns an attribute that is one number. */
  public OptionalDouble number(String name) throws IOException {
    return attribute(name).orElse("") instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }

  private Optional<Object> attribute(String name) throws IOException {
    return bytes.parse(
        "the attribute " + name + " of the object",
        address,
        () ->
            attributes().stream()
                .filter(body -> isNamed(body, name))
                .findFirst()
                .map(body -> (AttributeMessage) header.decode(Hdf5Header.ATTRIBUTE, body))
                .filter(found -> found.getDataSpace().getTotalLength() == 1)
                .map(this::value));
  }

  private List<ByteBuffer> attributes() {
    List<ByteBuffer> bodies = new ArrayList<>(header.all(Hdf5Header.ATTRIBUTE));
    header
        .decoded(Hdf5Header.ATTRIBUTE_INFO, AttributeInfoMessage.class)
        .map(
            info ->
                inHeap(
                    info.getFractalHeapAddress(),
                    info.getAttributeNameBTreeAddress(),
                    AttributeNameForIndexedAttributesRecord::getHeapId))
        .ifPresent(bodies::addAll);
    return bodies;
  }

  /** Only the attribute that is asked for is decoded, since another may have any type. */
  private static boolean isNamed(ByteBuffer body, String name) {
    ByteBuffer stored = body.slice(body.get(0) == 3 ? 9 : 8, body.getChar(2));
    return stored.equals(UTF_8.encode(name + "\0"));
  }

  private @Nullable Object value(AttributeMessage attribute) {
    Class<?> type = attribute.getDataType().getJavaType();
    boolean simple = type.isPrimitive() || type == String.class;
    return simple
        ? DatasetReader.readDataset(
            attribute.getDataType(), attribute.getDataBuffer(), new int[0], bytes)
        : null;
  }
}
