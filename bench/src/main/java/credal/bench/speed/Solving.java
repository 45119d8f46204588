package credal.bench.speed;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The one JMH benchmark. Each iteration takes the next job, so one warmed-up JVM times them all.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, then calls the set-up methods.
public class Solving {
  @Param("AUTO")
  public String contender;

  /** A file with a job for each iteration, warm-up included. */
  @Param("jobs")
  public String schedule;

  private Job[] jobs;
  private int next;
  private Supplier<List<String>> work;
  private List<String> found;

  @Setup(Level.Trial)
  public void readSchedule() {
    jobs = Stored.read(Path.of(schedule), Job[].class);
  }

  @Setup(Level.Iteration)
  public void takeJob() {
    work = Contender.valueOf(contender).work(jobs[next]);
  }

  @Benchmark
  public List<String> solve() {
    found = work.get();
    return found;
  }

  @TearDown(Level.Iteration)
  public void checkAnswer() {
    jobs[next++].check(Contender.valueOf(contender), found);
  }
}
