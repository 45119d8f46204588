package credal.cli.internal.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import credal.cli.output.Format;
import credal.cli.output.ResultPrinter;
import credal.client.ClientException;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Stats;
import credal.schemas.Status;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SubmissionsTest {
  private final StringWriter out = new StringWriter();
  private final Submissions submissions =
      new Submissions(
          new ResultPrinter(
              List.of(Format.json(new PrintWriter(out))), new PrintWriter(new StringWriter())),
          new ArrayList<String>()::add);

  @Test
  void printsInTheOrderOfSending() {
    CompletableFuture<DecisionResult> first = send("first");
    send("second").complete(result("second"));
    submissions.add(result("third"));
    assertThat(out.toString()).isEmpty();

    first.complete(result("first"));

    assertThat(submissions.await(null, () -> {})).isTrue();
    assertThat(out.toString()).containsSubsequence("first", "second", "third").hasLineCount(3);
  }

  @Test
  void onTimeoutPrintsWhatCameAndNamesTheRest() {
    send("lost");
    send("answered").complete(result("answered"));

    assertThat(submissions.await(Duration.ofMillis(1), () -> {})).isFalse();
    assertThat(out.toString()).contains("answered").hasLineCount(1);
    assertThat(submissions.shortfall()).endsWith("no answer for lost.");
  }

  @Test
  void stopsAtOnceWhenKafkaFails() {
    send("waiting");
    var failure = new ClientException("No broker answered.", new IllegalStateException());
    assertThatThrownBy(() -> submissions.add(problem("x"), CompletableFuture.failedFuture(failure)))
        .isSameAs(failure);
  }

  private CompletableFuture<DecisionResult> send(String id) {
    CompletableFuture<DecisionResult> outcome = new CompletableFuture<>();
    submissions.add(problem(id), outcome);
    return outcome;
  }

  private static DecisionProblem problem(String id) {
    DecisionProblem problem = new DecisionProblem();
    problem.setId(id);
    problem.setStates(List.of());
    problem.setOptions(List.of());
    return problem;
  }

  private static DecisionResult result(String id) {
    Stats stats = Stats.newBuilder().setAlgorithm("WITNESS").build();
    return DecisionResult.newBuilder().setId(id).setStatus(Status.OK).setStats(stats).build();
  }
}
