package credal.json;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.JsonProperties;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** Finds the classes that Avro generated from our schemas. No name here comes from a user. */
final class GeneratedClasses {
  private static final Map<String, Class<?>> CLASSES = new ConcurrentHashMap<>();

  private GeneratedClasses() {}

  static SpecificRecord newRecord(Schema schema) {
    return newRecord(classOf(schema).asSubclass(SpecificRecord.class));
  }

  static <T extends SpecificRecord> T newRecord(Class<T> type) {
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot create " + type, e);
    }
  }

  static void putDefault(SpecificRecord record, Schema.Field field) {
    Object value = field.defaultVal();
    if (value != null && field.schema().getType() == Schema.Type.RECORD) {
      record.put(field.pos(), withDefaults(newRecord(field.schema())));
    } else if (value != null && !(value instanceof JsonProperties.Null)) {
      record.put(field.pos(), value);
    }
  }

  static <T extends SpecificRecord> T withDefaults(T record) {
    record.getSchema().getFields().forEach(field -> putDefault(record, field));
    return record;
  }

  static @Nullable Object symbol(Schema schema, String name) {
    return schema.hasEnumSymbol(name)
        ? classOf(schema).getEnumConstants()[schema.getEnumOrdinal(name)]
        : null;
  }

  /** Our unions are all of null and one other type. */
  static Schema withoutNull(Schema union) {
    return union.getTypes().get(union.getTypes().get(0).isNullable() ? 1 : 0);
  }

  private static Class<?> classOf(Schema schema) {
    return CLASSES.computeIfAbsent(schema.getFullName(), GeneratedClasses::load);
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("No generated class " + name, e);
    }
  }
}
