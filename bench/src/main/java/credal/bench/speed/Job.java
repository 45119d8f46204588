package credal.bench.speed;

import credal.cli.bench.Shape;
import credal.solver.Criterion;
import credal.solver.Solver;
import java.io.Serializable;
import java.util.List;

/** A question to time, and the answer that every contender must give. */
record Job(Instance instance, Criterion criterion, List<String> answer) implements Serializable {
  static Job of(Instance instance, Criterion criterion) {
    return new Job(
        instance,
        criterion,
        List.copyOf(
            Solver.create()
                .solve(instance.toProblem().toBuilder().criteria(criterion).build())
                .choice(criterion)));
  }

  static Job maximality(Shape shape, long seed) {
    Job job = of(Instance.generated(shape, seed), Criterion.MAXIMALITY);
    if (job.answer.size() != shape.maximal()) {
      throw new IllegalStateException(job.answer.size() + " options are maximal in " + shape);
    }
    return job;
  }

  void check(Contender contender, List<String> found) {
    if (!found.equals(answer)) {
      throw new IllegalStateException(
          "%s keeps %d options, and differs from the %d expected"
              .formatted(contender, found.size(), answer.size()));
    }
  }
}
