package credal.formats.output;

import static java.util.Objects.requireNonNullElse;

import credal.schemas.TreeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the way round a tree, and puts a path such as {@code tree.decide[1]} into words. */
final class TreePaths {
  private static final Pattern STEP = Pattern.compile("\\[(\\d{1,9})]");

  private TreePaths() {}

  static boolean decides(TreeNode node) {
    return node.getDecide() != null && !node.getDecide().isEmpty();
  }

  static boolean isChance(TreeNode node) {
    return node.getChance() != null && !node.getChance().isEmpty();
  }

  static List<TreeNode> children(TreeNode node) {
    if (decides(node)) {
      return node.getDecide();
    }
    return isChance(node) ? node.getChance() : requireNonNullElse(node.getObserve(), List.of());
  }

  /** Returns the field that holds a node's children: decide, chance or observe. */
  static String kind(TreeNode node) {
    return decides(node) ? "decide" : isChance(node) ? "chance" : "observe";
  }

  static String title(TreeNode node) {
    return requireNonNullElse(
        node.getName(), String.join(" or ", requireNonNullElse(node.getEvent(), List.of())));
  }

  /** Returns words such as {@code After survey > survey=good}. */
  static String place(@Nullable TreeNode root, String path) {
    return titles(root, path).map(TreePaths::place).orElse("At " + path);
  }

  static String place(List<String> titles) {
    return titles.isEmpty() ? "At the start" : "After " + String.join(" > ", titles);
  }

  /** Returns words such as {@code the chance of "win" after "go to court"}. */
  static String chanceOf(@Nullable TreeNode root, String path) {
    List<String> titles = titles(root, path).orElse(List.of());
    if (titles.isEmpty()) {
      return "the chance of " + path;
    }
    int last = titles.size() - 1;
    return "the chance of \"%s\"%s"
        .formatted(
            titles.get(last),
            last == 0 ? "" : " after \"" + String.join(" > ", titles.subList(0, last)) + '"');
  }

  /** Returns nothing if the tree is not at hand, or has no such node. */
  private static Optional<List<String>> titles(@Nullable TreeNode root, String path) {
    if (root == null) {
      return Optional.empty();
    }
    List<String> titles = new ArrayList<>();
    TreeNode node = root;
    for (Matcher step = STEP.matcher(path); step.find(); ) {
      int position = Integer.parseInt(step.group(1));
      if (position >= children(node).size()) {
        return Optional.empty();
      }
      node = children(node).get(position);
      titles.add(title(node));
    }
    return Optional.of(titles);
  }
}
