package credal.service;

import credal.schemas.Conflict;
import credal.schemas.Distribution;
import credal.schemas.DroppedPlan;
import credal.schemas.Expectation;
import credal.schemas.Extreme;
import credal.schemas.Multiplier;
import credal.schemas.Proof;
import credal.schemas.Regret;
import credal.schemas.Share;
import credal.schemas.ShortlistProof;
import credal.schemas.Verdict;
import credal.solver.Explanation;
import java.util.List;
import java.util.function.Function;

/** Builds the Avro form of the solver's evidence. */
final class Explanations {
  private Explanations() {}

  static credal.schemas.Explanation from(Explanation evidence) {
    return new credal.schemas.Explanation(
        evidence.constraints(),
        map(evidence.distributions(), d -> new Distribution(d.probabilities(), d.weights())),
        map(evidence.verdicts(), Explanations::verdict),
        map(
            evidence.expectations(),
            e -> new Expectation(e.option(), extreme(e.lower()), extreme(e.upper()))),
        map(
            evidence.regrets(),
            r ->
                new Regret(r.option(), r.value(), r.rival(), r.distribution(), proofs(r.proofs()))),
        proofs(evidence.impossibleStates()),
        evidence.conflict().map(c -> new Conflict(multipliers(c.stakes()), c.loss())).orElse(null),
        evidence.shortlistProofs().isEmpty()
            ? null
            : map(
                evidence.shortlistProofs(),
                p -> new ShortlistProof(p.option(), p.listed(), multipliers(p.multipliers()))),
        evidence.droppedPlans().isEmpty()
            ? null
            : map(evidence.droppedPlans(), Explanations::droppedPlan));
  }

  private static DroppedPlan droppedPlan(Explanation.DroppedPlan plan) {
    return new DroppedPlan(
        plan.node(),
        plan.plan(),
        Trees.choices(plan.choices()),
        plan.rival(),
        Trees.choices(plan.rivalChoices()),
        plan.margin(),
        multipliers(plan.multipliers()),
        plan.wholeBranch());
  }

  private static Verdict verdict(Explanation.Verdict verdict) {
    return new Verdict(
        verdict.criterion().name(),
        verdict.option(),
        verdict.kept(),
        map(verdict.rivals(), share -> new Share(share.option(), share.weight())),
        verdict.margin(),
        multipliers(verdict.multipliers()),
        verdict.distributions());
  }

  private static Extreme extreme(Explanation.Extreme extreme) {
    return new Extreme(extreme.value(), extreme.distribution(), multipliers(extreme.multipliers()));
  }

  private static List<Proof> proofs(List<Explanation.Proof> proofs) {
    return map(proofs, proof -> new Proof(proof.name(), multipliers(proof.multipliers())));
  }

  private static List<Multiplier> multipliers(List<Explanation.Multiplier> multipliers) {
    return map(multipliers, m -> new Multiplier(m.constraint(), m.weight()));
  }

  private static <A, B> List<B> map(List<A> items, Function<A, B> function) {
    return items.isEmpty() ? List.of() : items.stream().map(function).toList();
  }
}
