package credal.verifier;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import credal.json.JsonRecords;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Status;
import credal.service.DecisionService;
import credal.solver.Solver;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;

/** A problem and its explained result, both of which a test may edit. */
record Solved(DecisionProblem problem, DecisionResult result) {
  private static final DecisionService SOLVER =
      new DecisionService(Solver.builder().threads(1).build());

  static Solved of(DecisionProblem problem) {
    problem.setExplain(true);
    DecisionResult result = SOLVER.solve(problem);
    result.setChoices(new LinkedHashMap<>(result.getChoices()));
    return new Solved(problem, result);
  }

  static Solved of(String json) {
    return of(JsonRecords.read(json, DecisionProblem.class));
  }

  /** The solver's stored cases, but for those whose answer is INVALID. */
  static List<DecisionProblem> cases() throws IOException {
    return cases("core", "models", "rounded");
  }

  static List<DecisionProblem> cases(String... files) throws IOException {
    List<DecisionProblem> problems = new ArrayList<>();
    for (String name : files) {
      File file = new File("../solver/src/test/resources/cases/" + name + ".jsonl");
      for (JsonNode line :
          new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(file).readAll()) {
        if (!line.at("/expected/status").asText().equals(Status.INVALID.name())) {
          problems.add(JsonRecords.read(line.get("problem").toString(), DecisionProblem.class));
        }
      }
    }
    return problems;
  }

  Optional<String> fault() {
    return ResultVerifier.fault(problem, result);
  }

  @Override
  public String toString() {
    return JsonRecords.writeCompact(problem);
  }
}
