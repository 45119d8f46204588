package credal.schemas.internal.binary;

import credal.schemas.Doubles;
import credal.schemas.Option;
import java.io.EOFException;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.avro.Resolver;
import org.apache.avro.Resolver.Action;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/**
 * Reads records by the plan that Avro's {@link Resolver} makes from two schemas. Avro's own readers
 * cannot bound their memory, and drop unknown fields without a word. Even with no limits, its fast
 * reader takes over twice as long on a small problem. The plan is turned into steps once, so
 * reading looks at no schema. Thread safe.
 */
public final class BinaryReader {
  // Upper estimates of heap bytes, with compressed references.
  private static final int OBJECT = 24;
  private static final int FIELD = 6;
  private static final int LIST = 48;
  private static final int MAP_ENTRY = 64;

  private static final Object[] NO_ARGUMENTS = {};

  private final IdentityHashMap<Action, AtomicReference<Step>> records = new IdentityHashMap<>();
  private final Step whole;

  public BinaryReader(Schema writer, Schema reader) {
    whole = step(Resolver.resolve(writer, reader, SpecificData.get()));
  }

  /**
   * Reads one record, which must fill the input.
   *
   * @throws IOException whose message says what is wrong with the bytes
   */
  public Object read(BoundedDecoder in) throws IOException {
    try {
      Object value = Objects.requireNonNull(whole.read(in));
      if (!in.avro.isEnd()) {
        throw new IOException(in.avro.remainingBytes() + " more bytes follow its end");
      }
      return value;
    } catch (MemoryLimitException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new IOException(fault(e), e);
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

  private Step step(Action action) {
    return switch (action.type) {
      case DO_NOTHING, PROMOTE -> primitive(action);
      case RECORD -> sharedRecord((Resolver.RecordAdjust) action);
      case CONTAINER -> container((Resolver.Container) action);
      case ENUM -> {
        Object[] symbols = ((Resolver.EnumAdjust) action).values;
        yield in -> symbols[in.index(symbols.length)];
      }
      case WRITER_UNION -> {
        Step[] branches = steps(((Resolver.WriterUnion) action).actions);
        yield in -> branches[in.index(branches.length)].read(in);
      }
      case READER_UNION -> step(((Resolver.ReaderUnion) action).actualAction);
      case ERROR, SKIP ->
          in -> {
            throw new IOException("its schema does not fit ours. " + action);
          };
    };
  }

  private Step[] steps(Action[] actions) {
    return Arrays.stream(actions).map(this::step).toArray(Step[]::new);
  }

  private static Step primitive(Action action) {
    Schema.Type written = action.writer.getType();
    return switch (action.reader.getType()) {
      case NULL -> in -> null;
      case BOOLEAN -> in -> in.avro.readBoolean();
      case STRING -> BoundedDecoder::string;
      case INT -> in -> boxed(in, in.avro.readInt());
      case LONG -> in -> boxed(in, in.avro.readLong());
      case DOUBLE -> in -> boxed(in, in.number(written));
      default -> throw new IllegalStateException("no field of ours is a " + action.reader);
    };
  }

  private static Object boxed(BoundedDecoder in, Object number) throws MemoryLimitException {
    in.spend(OBJECT);
    return number;
  }

  /** A record that holds its own kind meets its plan again before its step has been made. */
  private Step sharedRecord(Resolver.RecordAdjust plan) {
    AtomicReference<Step> earlier = records.get(plan);
    if (earlier != null) {
      return in -> Objects.requireNonNull(earlier.get()).read(in);
    }
    AtomicReference<Step> made = new AtomicReference<>();
    records.put(plan, made);
    Step step = record(plan);
    made.set(step);
    return step;
  }

  private Step record(Resolver.RecordAdjust plan) {
    Constructor<?> constructor = constructor(plan.reader);
    if (constructor.getDeclaringClass() == Option.class && isUnchanged(plan)) {
      return BinaryReader::option;
    }
    Step[] fields = steps(plan.fieldActions);
    int[] positions = Arrays.stream(plan.readerOrder).mapToInt(Schema.Field::pos).toArray();
    boolean[] unknown = new boolean[fields.length];
    for (int i = 0; i < fields.length; i++) {
      unknown[i] = plan.fieldActions[i].type == Action.Type.SKIP;
    }
    Consumer<SpecificRecordBase> widening = FloatBounds.widening(plan.writer, plan.reader);
    return in -> {
      in.spend(OBJECT + (long) FIELD * positions.length);
      SpecificRecordBase record = create(constructor);
      in.enterRecord();
      int known = 0;
      for (int i = 0; i < fields.length; i++) {
        if (unknown[i]) {
          in.passUnknown(plan.reader, plan.writer.getFields().get(i));
        } else {
          record.put(positions[known++], fields[i].read(in));
        }
      }
      for (Object fallback : plan.defaults) {
        Schema.Field field = plan.readerOrder[known++];
        record.put(field.pos(), SpecificData.get().deepCopy(field.schema(), fallback));
      }
      in.leaveRecord();
      widening.accept(record);
      return record;
    };
  }

  private static boolean isUnchanged(Action plan) {
    return SchemaNormalization.toParsingForm(plan.writer)
        .equals(SchemaNormalization.toParsingForm(plan.reader));
  }

  /** Most of a problem is options, so those in today's schema go straight to their constructor. */
  private static Option option(BoundedDecoder in) throws IOException {
    in.spend(OBJECT + 2 * FIELD);
    return new Option(in.string(), doubles(in, Schema.Type.DOUBLE));
  }

  private static Constructor<?> constructor(Schema record) {
    try {
      Class<?> type = SpecificData.get().getClass(record);
      Constructor<?> constructor = type.getConstructor();
      // It is public, but this saves checking so on every call.
      constructor.setAccessible(true);
      return constructor;
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  private static SpecificRecordBase create(Constructor<?> constructor) {
    try {
      return (SpecificRecordBase) constructor.newInstance(NO_ARGUMENTS);
    } catch (ReflectiveOperationException e) {
      // Running out of memory says nothing about the bytes.
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }

  private Step container(Resolver.Container plan) {
    Action item = plan.elementAction;
    Step step = step(item);
    if (plan.reader.getType() == Schema.Type.MAP) {
      return in -> map(in, step);
    }
    boolean plain = item.type == Action.Type.DO_NOTHING || item.type == Action.Type.PROMOTE;
    if (plain && item.reader.getType() == Schema.Type.DOUBLE) {
      Schema.Type written = item.writer.getType();
      return in -> doubles(in, written);
    }
    return in -> list(in, step);
  }

  private static List<Double> doubles(BoundedDecoder in, Schema.Type written) throws IOException {
    in.spend(LIST);
    int leastBytes = written == Schema.Type.DOUBLE ? Double.BYTES : 1;
    int size = in.blockSize(leastBytes);
    in.spend((long) Double.BYTES * size);
    double[] values = new double[size];
    in.numbers(written, values, 0, size);
    for (int block = size == 0 ? 0 : in.blockSize(leastBytes);
        block > 0;
        block = in.blockSize(leastBytes)) {
      if (size + block > values.length) {
        int capacity = Math.max(size + block, 2 * size);
        in.spend((long) Double.BYTES * (capacity - values.length));
        values = Arrays.copyOf(values, capacity);
      }
      in.numbers(written, values, size, block);
      size += block;
    }
    return Doubles.of(size == values.length ? values : Arrays.copyOf(values, size));
  }

  private static List<Object> list(BoundedDecoder in, Step item) throws IOException {
    in.spend(LIST);
    ArrayList<Object> items = new ArrayList<>(0);
    for (int block = in.blockSize(1); block > 0; block = in.blockSize(1)) {
      in.spend((long) FIELD * block);
      items.ensureCapacity(items.size() + block);
      for (int i = 0; i < block; i++) {
        items.add(Objects.requireNonNull(item.read(in)));
      }
    }
    return items;
  }

  private static Map<String, Object> map(BoundedDecoder in, Step item) throws IOException {
    in.spend(LIST);
    Map<String, Object> entries = new LinkedHashMap<>();
    for (int block = in.blockSize(1); block > 0; block = in.blockSize(1)) {
      in.spend((long) MAP_ENTRY * block);
      for (int i = 0; i < block; i++) {
        entries.put(in.string(), Objects.requireNonNull(item.read(in)));
      }
    }
    return entries;
  }

  /** Reads one value. */
  private interface Step {
    @Nullable Object read(BoundedDecoder in) throws IOException;
  }
}
