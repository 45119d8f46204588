package credal.verifier.internal.criteria;

import static credal.verifier.internal.support.Rejection.require;
import static java.util.Objects.requireNonNullElse;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Question;
import credal.schemas.Shortlist;
import credal.schemas.ShortlistProof;
import credal.verifier.internal.support.Decimals;
import credal.verifier.internal.support.DistinctNames;
import credal.verifier.internal.support.Rejection;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/**
 * Checks that a shortlist leaves no more regret than it says, and that advice names only maximal
 * options. No evidence shows that a list or a question is the best.
 */
final class AdviceCheck {
  private final Evidence evidence;
  private final DecisionResult result;
  private final DistinctNames names;

  AdviceCheck(Evidence evidence, DecisionResult result) {
    this.evidence = evidence;
    this.result = result;
    names = evidence.options.names;
  }

  void check(DecisionProblem problem) {
    Shortlist list = result.getShortlist();
    if (problem.getShortlist() > 0) {
      require(
          list != null && list.getOptions().size() <= problem.getShortlist(),
          "it has no shortlist of at most " + problem.getShortlist());
    }
    if (list != null) {
      Rejection.at("shortlist", () -> check(list));
    }
    for (Question question : requireNonNullElse(result.getQuestions(), List.<Question>of())) {
      Rejection.at("questions", () -> requireMaximal(question.getBelow().getMaximal()));
      Rejection.at("questions", () -> requireMaximal(question.getAbove().getMaximal()));
    }
  }

  private void check(Shortlist list) {
    requireMaximal(list.getOptions());
    Set<String> members = Set.copyOf(list.getOptions());
    List<ShortlistProof> proofs =
        requireNonNullElse(result.getExplanation().getShortlistProofs(), List.of());
    for (ShortlistProof proof : names.oneEach("proofs", proofs, ShortlistProof::getOption)) {
      require(members.contains(proof.getListed()), proof.getListed() + " is not on it");
      int listed = names.position(proof.getListed());
      int rival = names.position(proof.getOption());
      BigDecimal allowed =
          Decimals.of(list.getRegret()).add(evidence.options.tie(rival, listed).accuracy());
      require(
          evidence
              .credalSet
              .lowerBoundsProved(evidence.options.lead(listed, rival), proof.getMultipliers())
              .test(allowed.negate()),
          "nothing proves its regret against " + proof.getOption());
    }
  }

  private void requireMaximal(List<String> options) {
    Set<String> maximal = Set.copyOf(result.getChoices().getOrDefault("MAXIMALITY", names.all));
    require(
        !options.isEmpty() && maximal.containsAll(options),
        "it must name maximal options, and only those");
  }
}
