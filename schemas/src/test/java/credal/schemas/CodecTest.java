package credal.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificDatumWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs in a 256 MB heap, as the pom sets. */
class CodecTest {
  private static final byte[] SAMPLE = Samples.latestProblem();
  private static final byte[] HEADER = Arrays.copyOf(SAMPLE, 10);
  private static final byte[] BODY = Arrays.copyOfRange(SAMPLE, 10, SAMPLE.length);

  private final Codec<DecisionProblem> codec = Codec.problems();

  static Stream<Arguments> badValues() throws IOException {
    byte[] unnamed = Codec.problems().encode(table(2, 2));
    byte[] first = Samples.file("DecisionProblem.bin");
    byte[] newer = SAMPLE.clone();
    newer[5]++;
    return Stream.of(
        Arguments.of(null, "no value"),
        Arguments.of(new byte[0], "empty"),
        Arguments.of(" {\"states\": []}".getBytes(UTF_8), "looks like JSON"),
        Arguments.of("Obj\1...".getBytes(UTF_8), "container file"),
        Arguments.of("hello".getBytes(UTF_8), "5 bytes start with 68 65 6C 6C"),
        Arguments.of(BODY, "bare Avro"),
        Arguments.of(Arrays.copyOfRange(first, 10, first.length), "bare Avro"),
        Arguments.of(Arrays.copyOfRange(unnamed, 10, unnamed.length), "bare Avro"),
        Arguments.of(Samples.join(new byte[] {0, 0, 0, 0, 7}, BODY), "(schema id 7)"),
        Arguments.of(newer, "upgrade"),
        Arguments.of(Samples.file("DecisionResult.bin"), "is a DecisionResult"),
        Arguments.of(Arrays.copyOf(SAMPLE, 6), "cut short"),
        Arguments.of(Arrays.copyOf(SAMPLE, SAMPLE.length - 5), "cut short"),
        Arguments.of(Arrays.copyOf(SAMPLE, SAMPLE.length + 3), "3 more bytes"),
        Arguments.of(longs(0, 1_000_000_000), "claims 1000000000 items with 0 bytes left"),
        Arguments.of(longs(0, 0, 1, 0, 1_000_000_000), "claims 1000000000 items"),
        Arguments.of(longs(1, 1_000_000_000), "claims 1000000000 bytes of text"),
        Arguments.of(longs(1, -4), "claims -4 bytes of text"),
        Arguments.of(longs(9), "alternative 9"),
        Arguments.of(Samples.join(longs(1, 1), new byte[] {-1}), "not UTF-8"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("badValues")
  void saysWhatIsWrong(byte[] value, String cause) {
    assertThatThrownBy(() -> codec.decode(value))
        .isExactlyInstanceOf(UndecodableException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void readsSixteenMebibytesOfFewOptionsOrOfMany() throws Exception {
    for (DecisionProblem shape : List.of(table(2_000, 1_040), table(8, 220_000))) {
      byte[] value = codec.encode(shape);
      assertThat(value.length).isBetween(15 << 20, 16 << 20);
      assertThat(codec.decode(value).value().getOptions()).hasSameSizeAs(shape.getOptions());
    }
  }

  @Test
  void refusesBytesThatWouldSwellPastTheHeap() throws Exception {
    int emptyOptions = 8_000_000;
    byte[] value = Samples.join(longs(0, 0, emptyOptions), new byte[2 * emptyOptions + 100]);
    assertThatThrownBy(() -> codec.decode(value))
        .isInstanceOfSatisfying(
            TooLargeException.class, e -> assertThat(e.framing()).isEqualTo(Framing.SINGLE_OBJECT));
  }

  @Test
  void readsArraysThatComeInBlocks() throws Exception {
    DecisionProblem problem = table(100, 3);
    var bytes = new ByteArrayOutputStream();
    var out = new EncoderFactory().configureBlockSize(64).blockingBinaryEncoder(bytes, null);
    new SpecificDatumWriter<>(DecisionProblem.class).write(problem, out);
    out.flush();

    DecisionProblem read = codec.decode(Samples.join(HEADER, bytes.toByteArray())).value();

    assertThat(read).isEqualTo(problem);
  }

  @Test
  void encodesUpToALimitAndNoFurther() throws Exception {
    DecisionProblem problem = Samples.latest();
    assertThat(codec.encode(problem, Framing.SINGLE_OBJECT, "in", SAMPLE.length)).isPresent();
    assertThat(codec.encode(problem, Framing.SINGLE_OBJECT, "in", SAMPLE.length - 1)).isEmpty();

    problem.setStates(Collections.nCopies(100_000, "long".repeat(100_000)));
    assertThat(codec.encode(problem, Framing.SINGLE_OBJECT, "in", 1 << 20)).isEmpty();
  }

  @Test
  void buildersWorkInAProgramThatHasUsedNothingElse() throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      classPath.add(Path.of(entry).toUri().toURL());
    }
    try (var fresh =
        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Object builder = fresh.loadClass(Belief.class.getName()).getMethod("newBuilder").invoke(null);
      assertThat(builder.getClass().getMethod("build").invoke(builder))
          .hasToString(Belief.newBuilder().build().toString());
    }
  }

  @Test
  void decodedRecordsCanBeCopied() throws Exception {
    DecisionProblem problem = Samples.problem();
    assertThat(DecisionProblem.newBuilder(problem).build()).isEqualTo(problem);
  }

  @Test
  void namesAFieldThatIsMissing() {
    assertThatThrownBy(() -> codec.encode(new DecisionProblem()))
        .hasMessageContaining("DecisionProblem.states is required");
  }

  private static DecisionProblem table(int states, int options) {
    List<Double> utilities = Doubles.of(IntStream.range(0, states).asDoubleStream().toArray());
    return DecisionProblem.newBuilder()
        .setStates(IntStream.range(0, states).mapToObj(i -> "s" + i).toList())
        .setOptions(
            IntStream.range(0, options).mapToObj(i -> new Option("o" + i, utilities)).toList())
        .setBelief(Belief.newBuilder().build())
        .build();
  }

  private static byte[] longs(long... values) throws IOException {
    return Samples.written(
        out -> {
          out.writeFixed(HEADER);
          for (long value : values) {
            out.writeLong(value);
          }
        });
  }
}
