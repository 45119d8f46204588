package credal.server;

import static org.assertj.core.api.Assertions.assertThat;

import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Status;
import credal.server.internal.http.AccessGuard;
import credal.server.internal.http.HttpListener;
import credal.server.internal.http.Router;
import credal.server.internal.memory.Allowance;
import credal.server.internal.memory.ByteBudget;
import credal.server.internal.memory.HeapPlan;
import credal.server.internal.message.Reply;
import credal.server.internal.solving.Backend;
import credal.server.internal.solving.Operations;
import credal.server.internal.solving.WorkQueue;
import credal.service.DecisionService;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No known problem makes the solver fail, so here a broken one stands in for it. */
class FailureTest {
  @ParameterizedTest
  @ValueSource(strings = {"status", "exception", "memory"})
  void aFailureIs500AndFreesItsPlace(String kind) throws IOException, InterruptedException {
    try (WorkQueue queue = new WorkQueue(HeapPlan.of(256 << 20, 1, 64 << 20), 1, 1);
        HttpListener listener = listen(new Operations(queue, new BrokenBackend(kind)))) {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + listener.port() + "/v1/solve"))
              .header("Content-Type", TestServer.JSON)
              .POST(HttpRequest.BodyPublishers.ofString(SampleProblems.HARVEST))
              .build();
      for (int i = 0; i < 2; i++) {
        var response =
            HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
        OpenApi.check(response);
        TestServer.Answer answer = new TestServer.Answer(response);
        assertThat(answer.outcome()).isEqualTo("500 FAILED");
        assertThat(answer.error()).contains("broken");
      }
    }
  }

  private static HttpListener listen(Operations operations) throws IOException {
    Router router =
        new Router(
            operations,
            new AccessGuard(null, true, false),
            new ByteBudget(1 << 20, System::nanoTime),
            1 << 20,
            new PrometheusMeterRegistry(PrometheusConfig.DEFAULT));
    return new HttpListener(new InetSocketAddress("127.0.0.1", 0), router, 10, Duration.ZERO);
  }

  private record BrokenBackend(String kind) implements Backend {
    @Override
    public CompletionStage<Reply> solve(
        DecisionProblem problem,
        Allowance allowance,
        CompletableFuture<?> clientLeft,
        BiFunction<DecisionResult, Allowance, Reply> toReply) {
      return switch (kind) {
        case "exception" -> throw new IllegalStateException("broken");
        case "memory" -> throw new OutOfMemoryError("broken");
        default ->
            CompletableFuture.completedFuture(
                toReply.apply(DecisionService.refusal("", Status.FAILED, "broken"), allowance));
      };
    }

    @Override
    public Optional<String> outage() {
      return Optional.empty();
    }

    @Override
    public void close() {}
  }
}
