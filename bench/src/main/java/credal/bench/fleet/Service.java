package credal.bench.fleet;

/** Something that answers the records of a {@link Stage}: a worker, or the echo. */
interface Service extends AutoCloseable {
  /** Returns how many answers the broker has acknowledged. */
  long answered();

  @Override
  void close();
}
