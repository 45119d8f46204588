package credal.schemas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.message.SchemaStore;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Lets the generated classes' own decoders, such as {@code fromByteBuffer}, read what they wrote in
 * earlier releases. The build passes it to them: see pom.xml.
 */
@NullMarked
final class ReleasedSchemas implements SchemaStore {
  private final @Nullable SchemaStore others;

  ReleasedSchemas(@Nullable SchemaStore others) {
    this.others = others;
  }

  @Override
  public @Nullable Schema findByFingerprint(long fingerprint) {
    Schema released = Index.BY_FINGERPRINT.get(fingerprint);
    return released != null || others == null ? released : others.findByFingerprint(fingerprint);
  }

  /** Loaded on first use, since most programs never meet an earlier schema. */
  private static final class Index {
    static final Map<Long, Schema> BY_FINGERPRINT = new HashMap<>();

    static {
      for (FormatVersion version : FormatVersion.values()) {
        List.of("DecisionProblem", "DecisionResult").forEach(name -> add(version.schema(name)));
      }
    }

    private static void add(Schema schema) {
      switch (schema.getType()) {
        case UNION -> schema.getTypes().forEach(Index::add);
        case ARRAY -> add(schema.getElementType());
        case MAP -> add(schema.getValueType());
        case RECORD -> {
          if (BY_FINGERPRINT.put(SchemaNormalization.parsingFingerprint64(schema), schema)
              == null) {
            schema.getFields().forEach(field -> add(field.schema()));
          }
        }
        default -> {}
      }
    }
  }
}
