package credal.schemas.internal.binary;

import credal.schemas.Doubles;
import credal.schemas.TreeNode;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/**
 * Gives a belief's bounds that were sent as floats the slack of that precision. As floats, 0.3, 0.5
 * and 0.2 add up to more than 1, which would be a sure loss.
 */
final class FloatBounds {
  private static final Set<String> RECORDS =
      Set.of("Assessment", "ProbabilityBounds", "Belief", "TreeNode");
  private static final Set<String> FIELDS = Set.of("lower", "upper", "possibility", "probability");

  /** A multiple of this, such as 0, 0.25 or 1, is taken as meant. */
  private static final double ROUND_NUMBER = 0x1p-10;

  private FloatBounds() {}

  /** Returns what to do to each record that is read from the writer's schema. */
  static Consumer<SpecificRecordBase> widening(Schema writer, Schema reader) {
    List<String> floats =
        writer.getFields().stream()
            .filter(field -> FIELDS.contains(field.name()) && holdsFloats(field.schema()))
            .map(Schema.Field::name)
            .filter(name -> RECORDS.contains(reader.getName()) && reader.getField(name) != null)
            .toList();
    return floats.isEmpty() ? record -> {} : record -> widen(record, floats);
  }

  private static boolean holdsFloats(Schema schema) {
    return switch (schema.getType()) {
      case UNION -> schema.getTypes().stream().anyMatch(FloatBounds::holdsFloats);
      case ARRAY -> holdsFloats(schema.getElementType());
      default -> schema.getType() == Schema.Type.FLOAT;
    };
  }

  private static void widen(SpecificRecordBase record, List<String> floats) {
    if (record instanceof TreeNode node
        && node.getEvent() == null
        && Objects.equals(node.getLower(), node.getUpper())) {
      // The exact branches of a chance node are rescaled instead.
      return;
    }
    for (String name : floats) {
      if (!name.equals("probability")) {
        record.put(name, moved(record.get(name), name.equals("lower") ? -1 : 1));
      }
    }
    if (record instanceof TreeNode node && floats.contains("probability")) {
      Double exact = node.getProbability();
      if (exact != null && node.getLower() == null && node.getUpper() == null) {
        node.setProbability(null);
        node.setLower(moved(exact.doubleValue(), -1));
        node.setUpper(moved(exact.doubleValue(), 1));
      }
    }
  }

  private static @Nullable Object moved(@Nullable Object bounds, int sign) {
    if (bounds instanceof List<?> list) {
      return Doubles.of(list.stream().mapToDouble(each -> moved((double) each, sign)).toArray());
    }
    return bounds == null ? null : moved((double) bounds, sign);
  }

  private static double moved(double bound, int sign) {
    boolean asMeant = bound % ROUND_NUMBER == 0 || (float) bound != bound;
    return asMeant ? bound : bound + sign * (double) Math.ulp((float) bound);
  }
}
