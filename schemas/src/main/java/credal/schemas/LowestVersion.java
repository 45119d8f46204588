package credal.schemas;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Finds the lowest format version that holds a record, from the {@code since} of its fields. */
@NullMarked
final class LowestVersion {
  private static final Map<Class<?>, List<Clue>> CLUES = new ConcurrentHashMap<>();

  /** A field that a later version added, or that may hold such a field. */
  private record Clue(int position, int since, @Nullable Object fallback) {}

  private LowestVersion() {}

  static FormatVersion of(IndexedRecord whole) {
    // Before version 3 a tree needed states, even one of decisions alone.
    if (whole instanceof DecisionProblem problem && isChanceTree(problem)) {
      return FormatVersion.V3;
    }
    int lowest = 1;
    Deque<Object> pending = new ArrayDeque<>(List.of(whole));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof List<?> items) {
        items.stream().filter(Objects::nonNull).forEach(pending::push);
      } else if (next instanceof IndexedRecord record) {
        for (Clue clue : CLUES.computeIfAbsent(record.getClass(), type -> clues(record))) {
          Object value = record.get(clue.position);
          if (value != null && !value.equals(clue.fallback)) {
            lowest = Math.max(lowest, clue.since);
            pending.push(value);
          }
        }
      }
    }
    return List.of(FormatVersion.values()).get(lowest - 1);
  }

  private static boolean isChanceTree(DecisionProblem problem) {
    return problem.getTree() != null
        && problem.getVariables() == null
        && List.of().equals(problem.getStates());
  }

  private static List<Clue> clues(IndexedRecord record) {
    return record.getSchema().getFields().stream()
        .filter(field -> since(field) > 1 || hasLaterFields(field.schema()))
        .map(field -> new Clue(field.pos(), since(field), field.defaultVal()))
        .toList();
  }

  private static boolean hasLaterFields(Schema schema) {
    return switch (schema.getType()) {
      case UNION -> schema.getTypes().stream().anyMatch(LowestVersion::hasLaterFields);
      case ARRAY -> hasLaterFields(schema.getElementType());
      // Asking the first question first ends the search at a tree's node, which holds its kind.
      case RECORD ->
          schema.getFields().stream().anyMatch(field -> since(field) > 1)
              || schema.getFields().stream().anyMatch(field -> hasLaterFields(field.schema()));
      default -> false;
    };
  }

  private static int since(Schema.Field field) {
    return field.getObjectProp("since") instanceof Integer version ? version : 1;
  }
}
