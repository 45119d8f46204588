package credal.schemas.internal.binary;

import static java.util.stream.Collectors.toSet;

import credal.schemas.Doubles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/** Avro's writer, taught to write today's classes in any released schema. Thread safe. */
public final class BinaryWriter extends GenericDatumWriter<@Nullable Object> {
  /** Most results are short, and would spend longer on clearing Avro's usual buffer. */
  private static final EncoderFactory ENCODERS = new EncoderFactory().configureBufferSize(256);

  /** The records that the generated classes write by themselves, which is several times faster. */
  private final Set<Schema> unchanged = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Schema schema;

  BinaryWriter(Schema schema) {
    super(schema);
    this.schema = schema;
  }

  /** Takes the schema to write, and the one from which the classes were generated. */
  public BinaryWriter(Schema schema, Schema current) {
    this(schema);
    Set<String> today =
        records(current).stream().map(SchemaNormalization::toParsingForm).collect(toSet());
    records(schema).stream()
        .filter(record -> today.contains(SchemaNormalization.toParsingForm(record)))
        .forEach(unchanged::add);
  }

  private static Collection<Schema> records(Schema whole) {
    Map<String, Schema> found = new HashMap<>();
    addRecords(whole, found);
    return found.values();
  }

  private static void addRecords(Schema schema, Map<String, Schema> found) {
    switch (schema.getType()) {
      case UNION -> schema.getTypes().forEach(branch -> addRecords(branch, found));
      case ARRAY -> addRecords(schema.getElementType(), found);
      case RECORD -> {
        if (found.put(schema.getFullName(), schema) == null) {
          schema.getFields().forEach(field -> addRecords(field.schema(), found));
        }
      }
      default -> {}
    }
  }

  /** Returns the prefix and then the value, or nothing if they pass {@code maxBytes}. */
  public Optional<byte[]> toBytes(byte[] prefix, @Nullable Object value, int maxBytes) {
    try {
      return collect(prefix, out -> write(value, out), maxBytes);
    } catch (NullPointerException missingField) {
      // Only the general way names the field.
      return collect(prefix, out -> new BinaryWriter(schema).write(value, out), maxBytes);
    }
  }

  private static Optional<byte[]> collect(byte[] prefix, Content content, int maxBytes) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      BinaryEncoder out = ENCODERS.binaryEncoder(new Bounded(bytes, maxBytes), null);
      out.writeFixed(prefix);
      content.writeTo(out);
      out.flush();
      return Optional.of(bytes.toByteArray());
    } catch (IOException full) {
      return Optional.empty();
    }
  }

  @Override
  protected void writeRecord(Schema schema, Object datum, Encoder out) throws IOException {
    if (datum instanceof SpecificRecordBase record && unchanged.contains(schema)) {
      record.customEncode(out);
    } else {
      super.writeRecord(schema, datum, out);
    }
  }

  /** Finds a field by name, since an older schema may hold it at another position. */
  @Override
  protected void writeField(Object datum, Schema.Field field, Encoder out, Object state)
      throws IOException {
    IndexedRecord record = (IndexedRecord) datum;
    Object value = record.get(record.getSchema().getField(field.name()).pos());
    if (value == null && !field.schema().isNullable()) {
      throw new IllegalArgumentException(
          record.getSchema().getName() + "." + field.name() + " is required, but is null.");
    }
    write(field.schema(), value, out);
  }

  @Override
  protected void writeArray(Schema schema, Object datum, Encoder out) throws IOException {
    if (schema.getElementType().getType() != Schema.Type.DOUBLE) {
      super.writeArray(schema, datum, out);
      return;
    }
    @SuppressWarnings("unchecked") // The schema says so.
    double[] values = Doubles.toArray((List<Double>) datum);
    out.writeArrayStart();
    out.setItemCount(values.length);
    for (double value : values) {
      out.startItem();
      out.writeDouble(value);
    }
    out.writeArrayEnd();
  }

  private interface Content {
    void writeTo(Encoder out) throws IOException;
  }

  private static final class Bounded extends OutputStream {
    private final ByteArrayOutputStream bytes;
    private final int maxBytes;

    Bounded(ByteArrayOutputStream bytes, int maxBytes) {
      this.bytes = bytes;
      this.maxBytes = maxBytes;
    }

    @Override
    public void write(int oneByte) throws IOException {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] more, int offset, int length) throws IOException {
      if (length > maxBytes - bytes.size()) {
        throw new IOException("full");
      }
      bytes.write(more, offset, length);
    }
  }
}
