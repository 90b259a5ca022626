package org.tamce.io.internal.hdf5.file;

import static org.tamce.io.internal.hdf5.file.FileBytes.check;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/** The B-tree of version 1, which is the chunk index unless a writer asks for a newer format. */
final class ChunkTree implements ChunkIndex {
  private static final int NODE_HEADER = 24;

  private final FileBytes bytes;
  private final long root;
  private final int[] chunkShape;
  private final Map<Long, TreeNode> nodes = new Recent<>(8);

  /** At level 0 the children are chunks. Above it they are nodes, with their first corners. */
  private static final class TreeNode {
    private final int level;
    private final long[][] corners;
    private final Chunk[] children;

    TreeNode(int level, int count) {
      this.level = level;
      corners = new long[count][];
      children = new Chunk[count];
    }
  }

  ChunkTree(FileBytes bytes, long root, int[] chunkShape) {
    this.bytes = bytes;
    this.root = root;
    this.chunkShape = chunkShape;
  }

  @Override
  public Optional<Chunk> find(long[] corner) {
    TreeNode node = nodes.computeIfAbsent(root, this::read);
    while (true) {
      int found = Arrays.binarySearch(node.corners, corner, Arrays::compare);
      if (node.level == 0 || found == -1) {
        return found < 0 ? Optional.empty() : Optional.of(node.children[found]);
      }
      long address = node.children[found < 0 ? -found - 2 : found].address();
      TreeNode child = nodes.computeIfAbsent(address, this::read);
      check(child.level == node.level - 1, "its levels are out of order");
      node = child;
    }
  }

  /** There is no checksum, and a wrong corner would pass for a chunk that was never written. */
  private TreeNode read(long address) {
    ByteBuffer header = bytes.map(address, NODE_HEADER);
    check(FileBytes.startsWith(header, "TREE\1"), "a node does not start with TREE");
    int count = header.getChar(6);
    TreeNode node = new TreeNode(Byte.toUnsignedInt(header.get(5)), count);
    ByteBuffer in = bytes.map(address + NODE_HEADER, count * (24L + 8L * chunkShape.length));
    for (int i = 0; i < count; i++) {
      long size = Integer.toUnsignedLong(in.getInt());
      int skippedFilters = in.getInt();
      long[] corner = new long[chunkShape.length];
      for (int axis = 0; axis < corner.length; axis++) {
        corner[axis] = in.getLong();
        check(corner[axis] >= 0 && corner[axis] % chunkShape[axis] == 0, "a chunk is misplaced");
      }
      check(i == 0 || Arrays.compare(node.corners[i - 1], corner) < 0, "it is out of order");
      node.corners[i] = corner;
      // The corner has one more index, which counts the bytes of an element.
      in.position(in.position() + 8);
      node.children[i] = new Chunk(in.getLong(), size, skippedFilters);
    }
    return node;
  }
}
