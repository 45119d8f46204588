package credal.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credal.schemas.internal.registry.SchemaId;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Problems written in a team's own schema: fewer fields, another order, or more fields. */
class ResolutionTest {
  private static final String BELIEF = "{'type':'record','name':'Belief','fields':[%s]}";
  private static final String PROBLEM =
      """
      {'type':'record','name':'DecisionProblem','fields':[
        {'name':'options','type':{'type':'array','items':{'type':'record','name':'Option','fields':[
          {'name':'utilities','type':{'type':'array','items':'int'}},
          {'name':'name','type':'string'}]}}},
        {'name':'states','type':{'type':'array','items':'string'}},
        {'name':'timeLimitMillis','type':'int'},
        {'name':'belief','type':%s}]}""";
  private static final String VALUE =
      """
      {'options':[{'name':'a','utilities':[1,-2]}],'states':['x','y'],'timeLimitMillis':5,
       'belief':{%s}}""";

  @AutoClose private final StandInRegistry server = StandInRegistry.start();
  private final Codec<DecisionProblem> codec =
      Codec.problems().withRegistry(SchemaRegistry.of(server.url()));

  ResolutionTest() throws IOException {}

  @Test
  void reordersPromotesAndFillsInDefaults() throws Exception {
    assertThat(decode("", "").value())
        .usingRecursiveComparison()
        .isEqualTo(
            DecisionProblem.newBuilder()
                .setStates(List.of("x", "y"))
                .setOptions(List.of(new Option("a", List.of(1.0, -2.0))))
                .setBelief(Belief.newBuilder().build())
                .setTimeLimitMillis(5L)
                .build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ['null','double'],'default':null               | null           | false
          ['null','double']                              | null           | false
          ['null','double'],'default':null               | {'double':0}   | true
          'boolean','default':false                      | false          | false
          'boolean','default':false                      | true           | true
          'string','default':'none'                      | 'none'         | false
          'string'                                       | ''             | true
          {'type':'array','items':'float'},'default':[]  | []             | false
          {'type':'array','items':'float'},'default':[]  | [1,2]          | true
          {'type':'map','values':'long'},'default':{}    | {'k':1}        | true
          """)
  void notesAnUnknownFieldOnlyIfItIsSet(String type, String value, boolean set) throws Exception {
    assertThat(
            decode("{'name':'moments','type':" + type + "}", "'moments':" + value).unknownFields())
        .isEqualTo(set ? List.of("Belief.moments") : List.of());
  }

  @Test
  void boundsSentAsFloatsTakeInTheNumbersThatWereMeant() throws Exception {
    String floats = "{'type':'array','items':'float'}";
    ProbabilityBounds read =
        decode(
                "{'name':'intervals','type':{'type':'record','name':'ProbabilityBounds','fields':[{'name':'lower','type':%s},{'name':'upper','type':%s}]}}"
                    .formatted(floats, floats),
                "'intervals':{'lower':[0.3,0.7,0,0.25],'upper':[0.3,0.7,0,0.25]}")
            .value()
            .getBelief()
            .getIntervals();

    for (int s = 0; s < 2; s++) {
      double meant = List.of(0.3, 0.7).get(s);
      assertThat(read.getLower().get(s)).isBetween(meant - 1e-7, meant);
      assertThat(read.getUpper().get(s)).isBetween(meant, meant + 1e-7);
    }
    assertThat(read.getLower()).endsWith(0.0, 0.25);
    assertThat(read.getUpper()).endsWith(0.0, 0.25);
  }

  @Test
  void soDoesAFloatOnAnObservedBranchWhileAChanceBranchStaysExact() throws Exception {
    String text =
        json(
            """
            {'type':'record','name':'DecisionProblem','fields':[{'name':'tree','type':
              {'type':'record','name':'TreeNode','fields':[
                {'name':'event','type':['null',{'type':'array','items':'string'}]},
                {'name':'probability','type':'float'}]}}]}""");
    int id = server.register("in-value", text, Map.of());
    Schema schema = new Schema.Parser().parse(text);
    String value = json("{'tree':{'event':%s,'probability':0.3}}");

    byte[] observed = Samples.bare(schema, value.formatted(json("{'array':['x']}")));
    TreeNode branch = codec.decode(framed(id, observed)).value().getTree();
    assertThat(branch.getProbability()).isNull();
    assertThat(0.3).isStrictlyBetween(branch.getLower(), branch.getUpper());

    byte[] chance = Samples.bare(schema, value.formatted("null"));
    assertThat(codec.decode(framed(id, chance)).value().getTree().getProbability())
        .isEqualTo((double) 0.3f);
  }

  @Test
  void refusesAFieldOfAnotherType() {
    assertThatThrownBy(() -> decode("{'name':'assessments','type':'string'}", "'assessments':'x'"))
        .isInstanceOf(UndecodableException.class)
        .hasMessageContaining("does not fit ours. Found string, expecting array");
  }

  @Test
  void refusesEndlessNesting() {
    String chain = BELIEF.formatted("{'name':'next','type':['null','Belief']}");
    int id = server.register("in-value", json(PROBLEM.formatted(chain)), Map.of());
    byte[] body = new byte[100_000];
    Arrays.fill(body, 3, body.length, (byte) 2);
    assertThatThrownBy(() -> codec.decode(framed(id, body))).hasMessageContaining("nests more");
  }

  @Test
  void followsReferences() throws Exception {
    int part = server.register("belief", json(BELIEF.formatted("")), Map.of());
    var references = List.of(Map.of("name", "Belief", "subject", "belief", "version", part));
    int id =
        server.register(
            "in-value", json(PROBLEM.formatted("'Belief'")), Map.of("references", references));
    byte[] body = Samples.bare(schema(""), json(VALUE.formatted("")));
    assertThat(codec.decode(framed(id, body)).value().getStates()).containsExactly("x", "y");
  }

  @Test
  void followsReferencesInTheirParentsContextEvenIfDeleted() throws Exception {
    int part =
        server.register(":.team:belief", json(BELIEF.formatted("")), Map.of("deleted", true));
    var references = List.of(Map.of("name", "Belief", "subject", "belief", "version", part));
    int id =
        server.register(
            ":.team:in-value",
            json(PROBLEM.formatted("'Belief'")),
            Map.of("references", references));
    byte[] value = framed(id, Samples.bare(schema(""), json(VALUE.formatted(""))));
    assertThat(codec.readingFrom("in").decode(value).value().getStates()).containsExactly("x", "y");
  }

  @Test
  void aSchemaBelongsToTheEarliestVersionThatHasItsFields() throws Exception {
    assertThat(decode("", "").framing().version).isEqualTo(FormatVersion.V1);
    assertThat(decode("{'name':'rounding','type':'double'}", "'rounding':0").framing().version)
        .isEqualTo(FormatVersion.V2);
  }

  private Decoded<DecisionProblem> decode(String beliefFields, String belief) throws Exception {
    Schema schema = schema(beliefFields);
    int id = server.register("in-value", schema.toString(), Map.of());
    return codec.decode(framed(id, Samples.bare(schema, json(VALUE.formatted(belief)))));
  }

  private static Schema schema(String beliefFields) {
    return new Schema.Parser().parse(json(PROBLEM.formatted(BELIEF.formatted(beliefFields))));
  }

  private static byte[] framed(int id, byte[] body) {
    return Samples.join(new SchemaId.Serial(id).toBytes(), body);
  }

  private static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }
}
