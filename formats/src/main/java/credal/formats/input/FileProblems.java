package credal.formats.input;

import credal.formats.table.TableReading;
import credal.json.JsonRecords;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Stats;
import credal.schemas.Status;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Passes on one file's problems, naming those that have no id after the file. */
final class FileProblems {
  private final String file;
  private final String name;
  private final ProblemListener sink;
  private long count;

  /** A first problem with no id waits here until it is known whether it is one of several. */
  private @Nullable Consumer<String> unnamedFirst;

  FileProblems(String file, String name, ProblemListener sink) {
    this.file = file;
    this.name = name;
    this.sink = sink;
  }

  void accept(DecisionProblem problem) {
    pass(
        problem.getId(),
        id -> {
          problem.setId(id);
          sink.accept(problem);
        });
  }

  void refuse(@Nullable String id, Status status, String cause) {
    pass(id, known -> sink.refuse(refusal(known, status, file + ": " + cause)));
  }

  void note(String message) {
    sink.note(file + ": " + message);
  }

  void offerReading(Supplier<TableReading> reading) {
    releaseFirst(name + "#1");
    sink.offerReading(reading);
  }

  boolean isEmpty() {
    return count == 0;
  }

  void finish() {
    releaseFirst(name);
  }

  private void pass(@Nullable String id, Consumer<String> withId) {
    releaseFirst(name + "#1");
    count++;
    if (id != null) {
      withId.accept(id);
    } else if (count == 1) {
      unnamedFirst = withId;
    } else {
      withId.accept(name + "#" + count);
    }
  }

  private void releaseFirst(String id) {
    Consumer<String> first = unnamedFirst;
    unnamedFirst = null;
    if (first != null) {
      first.accept(id);
    }
  }

  private static DecisionResult refusal(String id, Status status, String error) {
    DecisionResult result = JsonRecords.withDefaults(DecisionResult.class);
    result.setId(id);
    result.setStatus(status);
    result.setError(error);
    result.setStats(JsonRecords.withDefaults(Stats.class));
    result.getStats().setAlgorithm("AUTO");
    return result;
  }
}
