package credal.schemas;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** Avro's writer, taught to write today's classes in any released schema. Thread safe. */
@NullMarked
final class RecordWriter extends GenericDatumWriter<@Nullable Object> {
  RecordWriter(Schema schema) {
    super(schema);
  }

  byte[] toBytes(byte[] prefix, @Nullable Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
    bytes.writeBytes(prefix);
    try {
      BinaryEncoder out = EncoderFactory.get().binaryEncoder(bytes, null);
      write(value, out);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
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
}
