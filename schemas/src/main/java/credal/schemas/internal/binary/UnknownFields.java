package credal.schemas.internal.binary;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;

/** Passes over the fields that only a record's writer knows, and notes those that it set. */
final class UnknownFields {
  private static final int MAX_DEPTH = 64;

  private final BoundedDecoder in;
  private final Set<String> names = new LinkedHashSet<>();

  UnknownFields(BoundedDecoder in) {
    this.in = in;
  }

  List<String> names() {
    return List.copyOf(names);
  }

  /** A field is set unless it is null or holds its default. */
  void pass(Schema record, Schema.Field field) throws IOException {
    int start = in.position();
    if (skip(field.schema(), 0) != Schema.Type.NULL && !holdsDefault(field, start)) {
      names.add(record.getName() + "." + field.name());
    }
  }

  private boolean holdsDefault(Schema.Field field, int start) {
    if (!field.hasDefaultValue()) {
      return false;
    }
    Object fallback = GenericData.get().getDefaultValue(field);
    return new BinaryWriter(field.schema())
        .toBytes(new byte[0], fallback, in.position() - start)
        .filter(bytes -> in.justRead(start, bytes))
        .isPresent();
  }

  /** Returns the type of the value that it skipped. */
  private Schema.Type skip(Schema schema, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw new IOException("it nests more than " + MAX_DEPTH + " deep");
    }
    // Values may take no bytes at all, so the allowance bounds the time too.
    in.spend(1);
    switch (schema.getType()) {
      case UNION -> {
        return skip(schema.getTypes().get(in.index(schema.getTypes().size())), depth + 1);
      }
      case RECORD -> {
        for (Schema.Field field : schema.getFields()) {
          skip(field.schema(), depth + 1);
        }
      }
      case ARRAY, MAP -> skipItems(schema, depth + 1);
      case STRING, BYTES -> in.skipString();
      case INT, LONG, ENUM, BOOLEAN -> in.avro.readLong();
      case FLOAT -> in.avro.skipFixed(Float.BYTES);
      case DOUBLE -> in.avro.skipFixed(Double.BYTES);
      case FIXED -> in.avro.skipFixed(schema.getFixedSize());
      case NULL -> {}
    }
    return schema.getType();
  }

  private void skipItems(Schema schema, int depth) throws IOException {
    boolean keyed = schema.getType() == Schema.Type.MAP;
    for (int block = in.blockSize(1); block > 0; block = in.blockSize(1)) {
      for (int i = 0; i < block; i++) {
        if (keyed) {
          in.skipString();
        }
        skip(keyed ? schema.getValueType() : schema.getElementType(), depth);
      }
    }
  }
}
