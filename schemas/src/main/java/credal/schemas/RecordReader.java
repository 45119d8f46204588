package credal.schemas;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.Resolver;
import org.apache.avro.Resolver.Action;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.specific.SpecificData;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * Reads one record by the plan that Avro's {@link Resolver} makes from two schemas. Avro's own
 * readers cannot bound their memory, and drop unknown fields without a word.
 */
@NullMarked
final class RecordReader {
  // Upper estimates of heap bytes, with compressed references.
  private static final int OBJECT = 24;
  private static final int FIELD = 6;
  private static final int LIST = 48;
  private static final int MAP_ENTRY = 64;

  private final Input in;
  private final UnknownFields unknownFields;

  private RecordReader(Input in) {
    this.in = in;
    this.unknownFields = new UnknownFields(in);
  }

  static <T> Decoded<T> read(Class<T> type, Action plan, Input in) throws UndecodableException {
    RecordReader reader = new RecordReader(in);
    try {
      Object value = Objects.requireNonNull(reader.value(plan));
      if (!in.avro.isEnd()) {
        throw new IOException(in.avro.remainingBytes() + " more bytes follow its end");
      }
      return new Decoded<>(type.cast(value), in.framing, in.spent(), reader.unknownFields.names());
    } catch (IOException | RuntimeException e) {
      throw new UndecodableException(
          "The value is not a valid %s (near byte %s): %s."
              .formatted(type.getSimpleName(), in.position(), fault(e)));
    }
  }

  private static String fault(Exception e) {
    if (e instanceof EOFException) {
      return "it is cut short";
    }
    return e instanceof CharacterCodingException
        ? "its text is not UTF-8"
        : String.valueOf(e.getMessage());
  }

  private @Nullable Object value(Action action) throws IOException, TooLargeException {
    return switch (action.type) {
      case DO_NOTHING, PROMOTE -> primitive(action);
      case RECORD -> record((Resolver.RecordAdjust) action);
      case CONTAINER -> container((Resolver.Container) action);
      case ENUM -> {
        Object[] symbols = ((Resolver.EnumAdjust) action).values;
        yield symbols[in.index(symbols.length)];
      }
      case WRITER_UNION -> {
        Action[] branches = ((Resolver.WriterUnion) action).actions;
        yield value(branches[in.index(branches.length)]);
      }
      case READER_UNION -> value(((Resolver.ReaderUnion) action).actualAction);
      case ERROR, SKIP -> throw new IOException("its schema does not fit ours. " + action);
    };
  }

  private @Nullable Object primitive(Action action) throws IOException, TooLargeException {
    Schema.Type written = action.writer.getType();
    return switch (action.reader.getType()) {
      case NULL -> null;
      case BOOLEAN -> in.avro.readBoolean();
      case STRING -> in.string();
      case INT -> boxed(in.avro.readInt());
      case LONG -> boxed(in.avro.readLong());
      case DOUBLE -> boxed(number(written));
      default -> throw new IllegalStateException("no field of ours is a " + action.reader);
    };
  }

  private Object boxed(Object number) throws TooLargeException {
    in.spend(OBJECT);
    return number;
  }

  private double number(Schema.Type written) throws IOException {
    return switch (written) {
      case DOUBLE -> in.avro.readDouble();
      case FLOAT -> in.avro.readFloat();
      default -> (double) in.avro.readLong();
    };
  }

  private IndexedRecord record(Resolver.RecordAdjust plan) throws IOException, TooLargeException {
    in.spend(OBJECT + (long) FIELD * plan.readerOrder.length);
    IndexedRecord record = (IndexedRecord) plan.instanceSupplier.newInstance(null, plan.reader);
    int known = 0;
    for (int i = 0; i < plan.fieldActions.length; i++) {
      if (plan.fieldActions[i].type == Action.Type.SKIP) {
        unknownFields.pass(plan.reader, plan.writer.getFields().get(i));
      } else {
        record.put(plan.readerOrder[known++].pos(), value(plan.fieldActions[i]));
      }
    }
    for (Object fallback : plan.defaults) {
      Schema.Field field = plan.readerOrder[known++];
      record.put(field.pos(), SpecificData.get().deepCopy(field.schema(), fallback));
    }
    return record;
  }

  private Object container(Resolver.Container plan) throws IOException, TooLargeException {
    in.spend(LIST);
    Action item = plan.elementAction;
    if (plan.reader.getType() == Schema.Type.MAP) {
      return map(item);
    }
    boolean plain = item.type == Action.Type.DO_NOTHING || item.type == Action.Type.PROMOTE;
    return plain && item.reader.getType() == Schema.Type.DOUBLE
        ? doubles(item.writer.getType())
        : list(item);
  }

  private List<Double> doubles(Schema.Type written) throws IOException, TooLargeException {
    int leastBytes = written == Schema.Type.DOUBLE ? Double.BYTES : 1;
    double[] values = {};
    int size = 0;
    for (int block = in.blockSize(leastBytes); block > 0; block = in.blockSize(leastBytes)) {
      if (size + block > values.length) {
        values = resized(values, Math.max(size + block, 2 * size));
      }
      for (int i = 0; i < block; i++) {
        values[size++] = number(written);
      }
    }
    return Doubles.of(size == values.length ? values : resized(values, size));
  }

  private double[] resized(double[] values, int length) throws TooLargeException {
    in.spend((long) Double.BYTES * Math.max(0, length - values.length));
    return Arrays.copyOf(values, length);
  }

  private List<Object> list(Action item) throws IOException, TooLargeException {
    ArrayList<Object> items = new ArrayList<>(0);
    for (int block = in.blockSize(1); block > 0; block = in.blockSize(1)) {
      in.spend((long) FIELD * block);
      items.ensureCapacity(items.size() + block);
      for (int i = 0; i < block; i++) {
        items.add(Objects.requireNonNull(value(item)));
      }
    }
    return items;
  }

  private Map<String, Object> map(Action item) throws IOException, TooLargeException {
    Map<String, Object> entries = new LinkedHashMap<>();
    for (int block = in.blockSize(1); block > 0; block = in.blockSize(1)) {
      in.spend((long) MAP_ENTRY * block);
      for (int i = 0; i < block; i++) {
        entries.put(in.string(), Objects.requireNonNull(value(item)));
      }
    }
    return entries;
  }
}
