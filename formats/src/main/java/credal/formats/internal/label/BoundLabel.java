package credal.formats.internal.label;

import java.util.regex.Pattern;

/** The headings of the columns that turn a row into an assessment. */
public enum BoundLabel {
  AT_LEAST("≥|>=|at ?least|no less than", "lower (?:bound|limit|prevision|expectation)"),
  AT_MOST("≤|<=|at ?most|no more than", "upper (?:bound|limit|prevision|expectation)");

  private final Pattern sure;
  private final Pattern possible;

  BoundLabel(String sure, String possible) {
    this.sure =
        Pattern.compile("(?:(?:expectation|expected value|mean|e) )?(?:is )?(?:" + sure + ")");
    this.possible = Pattern.compile(possible);
  }

  /** Returns whether a heading can only mean this bound. */
  public boolean is(String heading) {
    return sure.matcher(heading).matches() || sure.matcher(Labels.mainWords(heading)).matches();
  }

  /** Returns whether a heading means this bound, or else is a state's name. */
  public boolean mayBe(String heading) {
    return is(heading) || possible.matcher(Labels.mainWords(heading)).matches();
  }

  /** Returns whether a heading can only mean one of the two. */
  public static boolean isEither(String heading) {
    return AT_LEAST.is(heading) || AT_MOST.is(heading);
  }
}
