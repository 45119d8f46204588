package credal.verifier;

import credal.schemas.TreeNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Small trees with shared variables, and with exact, bounded, unstated and impossible branches. */
final class RandomChanceTree {
  private final Random random;
  private final double unit;
  private final Map<String, List<TreeNode>> variables = new HashMap<>();
  private int decisionsLeft = 4;

  RandomChanceTree(Random random) {
    this.random = random;
    unit = Math.pow(10, random.nextInt(-8, 8));
  }

  TreeNode root() {
    TreeNode root = TreeNode.newBuilder().build();
    grow(root, 4);
    return root;
  }

  private void grow(TreeNode node, int depth) {
    node.setReward(unit * random.nextInt(-4, 5));
    if (depth == 0 || (depth < 3 && random.nextInt(3) == 0)) {
      return;
    }
    List<TreeNode> children = new ArrayList<>();
    if (random.nextBoolean() && decisionsLeft-- > 0) {
      for (int i = random.nextInt(1, 4); i > 0; i--) {
        children.add(TreeNode.newBuilder().setName("c" + i).build());
      }
      node.setDecide(children);
    } else {
      node.setVariable(random.nextBoolean() ? "v" + depth : null);
      List<TreeNode> branches =
          node.getVariable() == null
              ? branches()
              : variables.computeIfAbsent(node.getVariable(), name -> branches());
      branches.forEach(branch -> children.add(TreeNode.newBuilder(branch).build()));
      Collections.shuffle(children, random);
      node.setChance(children);
    }
    children.forEach(child -> grow(child, depth - 1));
  }

  private List<TreeNode> branches() {
    List<TreeNode> branches = new ArrayList<>();
    boolean exact = random.nextBoolean();
    int left = 20;
    for (int i = random.nextInt(2, 4); i > 0; i--) {
      int share = i == 1 ? left : random.nextInt(left + 1);
      left -= share;
      TreeNode.Builder branch = TreeNode.newBuilder().setName("b" + i);
      if (exact) {
        branch.setProbability(share / 20.0 * (i == 1 ? 0.99 : 1));
      } else if (random.nextInt(5) > 0) {
        branch.setLower(Math.max(0, share - random.nextInt(4)) / 20.0);
        branch.setUpper(Math.min(20, share + random.nextInt(4)) / 20.0);
      }
      branches.add(branch.build());
    }
    return branches;
  }
}
