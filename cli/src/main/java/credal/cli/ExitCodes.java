package credal.cli;

/** What every command returns to the shell. */
public final class ExitCodes {
  /** Everything was read, and every result is OK. */
  public static final int OK = 0;

  /** Some result is not OK, or some file among several could not be read. */
  public static final int NOT_ALL_OK = 1;

  /** Wrong usage, or nothing could be read or reached. */
  public static final int UNUSABLE = 2;

  /** What a shell reports for any program whose reader has gone: 128 + SIGPIPE. */
  static final int BROKEN_PIPE = 141;

  private ExitCodes() {}

  /** Returns {@link #OK} or {@link #NOT_ALL_OK}. */
  public static int of(boolean allOk) {
    return allOk ? OK : NOT_ALL_OK;
  }
}
