package credal.bench.fleet;

/** Something that answers the records of a {@link TrialTopics}: a worker, or the echo. */
interface TimedService extends AutoCloseable {
  /** Returns how many answers the broker has acknowledged. */
  long answered();

  @Override
  void close();
}
