package credal.service;

import credal.schemas.Answer;
import credal.schemas.DecisionResult;
import credal.schemas.LengthRegret;
import credal.schemas.OptionBounds;
import credal.schemas.PerfectInformation;
import credal.schemas.Question;
import credal.schemas.Sensitivity;
import credal.schemas.Shortlist;
import credal.schemas.Stats;
import credal.schemas.Status;
import credal.schemas.Threshold;
import credal.schemas.TippingPoint;
import credal.solver.Algorithm;
import credal.solver.InvalidProblemException;
import credal.solver.Result;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds Avro results. */
final class Results {
  private Results() {}

  static DecisionResult from(String id, Result result, boolean wantsQuestions) {
    Map<String, List<String>> choices = new LinkedHashMap<>();
    result.choices().forEach((criterion, kept) -> choices.put(criterion.name(), kept));
    List<OptionBounds> bounds = new ArrayList<>(result.bounds().size());
    result.bounds().forEach(b -> bounds.add(new OptionBounds(b.name(), b.lower(), b.upper())));
    Result.Stats stats = result.stats();
    return new DecisionResult(
        id,
        Status.valueOf(result.status().name()),
        choices,
        bounds,
        result.warnings(),
        result.error().orElse(null),
        new Stats(
            stats.algorithm().name(),
            stats.linearPrograms(),
            stats.iterations(),
            0L,
            stats.earlyStops(),
            stats.exactFallbacks()),
        result.explanation().map(Explanations::from).orElse(null),
        result.shortlist().map(Results::shortlist).orElse(null),
        wantsQuestions && result.error().isEmpty()
            ? result.questions().stream().map(Results::question).toList()
            : null,
        result.strategies().isEmpty()
            ? null
            : result.strategies().stream().map(Trees::strategy).toList(),
        result.sensitivity().map(Results::sensitivity).orElse(null),
        result.decisions().isEmpty()
            ? null
            : result.decisions().stream().map(Trees::decision).toList());
  }

  private static Sensitivity sensitivity(credal.solver.Sensitivity found) {
    return new Sensitivity(
        found.thresholds().stream()
            .map(
                t ->
                    new Threshold(
                        t.name(),
                        t.doubt().isPresent() ? t.doubt().getAsDouble() : null,
                        t.rival().orElse(null)))
            .toList(),
        found.tippingPoints().stream()
            .map(
                p ->
                    new TippingPoint(
                        p.state().orElse(null), p.node().orElse(null), p.stated(), p.at(), p.to()))
            .toList(),
        found
            .perfectInformation()
            .map(worth -> new PerfectInformation(worth.lower(), worth.upper()))
            .orElse(null));
  }

  private static Shortlist shortlist(credal.solver.Shortlist list) {
    return new Shortlist(
        list.options(),
        list.regret(),
        list.optimal(),
        list.byLength().stream()
            .map(each -> new LengthRegret(each.length(), each.regret(), each.optimal()))
            .toList());
  }

  private static Question question(credal.solver.Question question) {
    return new Question(
        question.event().orElse(null),
        question.gamble().orElse(null),
        question.lower(),
        question.upper(),
        question.split(),
        new Answer(question.below().maximal(), question.below().regret()),
        new Answer(question.above().maximal(), question.above().regret()),
        question.node().orElse(null));
  }

  /** Returns the result of a problem on which the solver did not run. */
  static DecisionResult refusal(String id, Status status, String error, String askedAlgorithm) {
    Stats stats = new Stats(canonical(askedAlgorithm).name(), 0L, 0L, 0L, 0L, 0L);
    return new DecisionResult(id, status, Map.of(), List.of(), List.of(), error, stats, null);
  }

  private static Algorithm canonical(String name) {
    try {
      return Algorithm.parse(name);
    } catch (InvalidProblemException e) {
      return Algorithm.AUTO;
    }
  }
}
