package pl0.cli.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import pl0.base.language.Ast;

/**
 * Places a tree's boxes from left to right: each subtree as close to its elder siblings as their
 * outlines allow, and each parent centred above its children.
 */
final class TreeLayout {
  private static final int GAP = 12;

  final Ast node;
  final int width;
  final List<TreeLayout> children = new ArrayList<>();

  /** How far its centre is to the right of its parent's. */
  int shift;

  /** For each row of the subtree: how far it reaches on each side of this node's centre. */
  private int[] lefts;

  private int[] rights;

  TreeLayout(Ast node, ToIntFunction<Ast> widthOf) {
    this.node = node;
    width = widthOf.applyAsInt(node);
    lefts = new int[1];
    rights = new int[1];
    for (Ast child : node.children()) {
      append(new TreeLayout(child, widthOf));
    }
    int centre = children.isEmpty() ? 0 : children.get(children.size() - 1).shift / 2;
    children.forEach(child -> child.shift -= centre);
    Arrays.setAll(lefts, row -> row == 0 ? -width / 2 : lefts[row] - centre);
    Arrays.setAll(rights, row -> row == 0 ? width / 2 : rights[row] - centre);
  }

  private void append(TreeLayout child) {
    int occupiedRows = rows();
    for (int row = 1; row < occupiedRows && row <= child.rows(); row++) {
      child.shift = Math.max(child.shift, rights[row] + GAP - child.lefts[row - 1]);
    }
    if (child.rows() >= occupiedRows) {
      lefts = Arrays.copyOf(lefts, child.rows() + 1);
      rights = Arrays.copyOf(rights, child.rows() + 1);
    }
    for (int row = 1; row <= child.rows(); row++) {
      lefts[row] = row < occupiedRows ? lefts[row] : child.shift + child.lefts[row - 1];
      rights[row] = child.shift + child.rights[row - 1];
    }
    children.add(child);
  }

  int rows() {
    return lefts.length;
  }

  int leftEdge() {
    return Arrays.stream(lefts).min().orElseThrow();
  }

  int rightEdge() {
    return Arrays.stream(rights).max().orElseThrow();
  }
}
