package credal.client;

/**
 * The topics that a fleet of workers uses.
 *
 * @param problems where problems go
 * @param results where their results appear
 * @param deadLetters where records that do not decode appear
 */
public record Topics(String problems, String results, String deadLetters) {
  /** The topics that workers use unless told otherwise. */
  public static final Topics DEFAULT =
      new Topics("credal.problems", "credal.results", "credal.dead-letters");

  /**
   * Checks the names.
   *
   * @throws IllegalArgumentException if Kafka would refuse one, or two are the same
   */
  public Topics {
    for (String name : new String[] {problems, results, deadLetters}) {
      if (!name.matches("[A-Za-z0-9._-]{1,249}") || name.matches("\\.\\.?")) {
        throw new IllegalArgumentException(
            "'" + name + "' cannot name a topic: use 1 to 249 letters, digits, '.', '_' or '-'.");
      }
    }
    if (problems.equals(results) || problems.equals(deadLetters) || results.equals(deadLetters)) {
      throw new IllegalArgumentException(
          "Problems, results and dead letters each need their own topic, not %s, %s and %s."
              .formatted(problems, results, deadLetters));
    }
  }
}
