package credal.formats.internal.meaning;

import credal.formats.internal.label.Labels;
import credal.formats.internal.label.ProbabilityLabel;
import credal.formats.internal.number.Numeral;
import credal.formats.internal.shape.Line;
import credal.formats.internal.sheet.Cure;
import credal.formats.internal.sheet.InvalidTableException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Refuses an option or a state that may be probabilities under a heading that we do not know. */
final class PossibleProbabilities {
  private static final String CURE =
      "a heading such as \"probability\" or \"lower probability\"; or %s with %s, to say which";

  private static final Pattern SHARE =
      Pattern.compile("(?<![\\d.,])(?:\\d{1,2}(?:[.,]\\d{1,9})? ?%|0?[.,]\\d{1,9}|\\d/\\d{1,3})");

  private static final Pattern BOUND = Pattern.compile("(?:lower|upper)(?: bounds?| limits?)?");

  private final Roles roles;
  private final List<Line> lines;
  private final List<Line> crossing;

  private PossibleProbabilities(Roles roles, List<Line> lines, List<Line> crossing) {
    this.roles = roles;
    this.lines = lines;
    this.crossing = crossing;
  }

  static void refuse(Roles roles) throws InvalidTableException {
    new PossibleProbabilities(roles, roles.options, roles.states).check();
    new PossibleProbabilities(roles, roles.states, roles.options).check();
  }

  private void check() throws InvalidTableException {
    if (roles.probabilities.isEmpty() && namesAddUp()) {
      throw roles.ask(
          lines.get(0),
          ", and names like it whose numbers add up to 1",
          "probabilities written as in \"Low (p=0.3)\", or --payoffs with this heading if they are part of the names",
          Cure.PAYOFFS);
    }
    List<Line> small = lines.stream().filter(line -> line.isOpen() && isWithin(line, 1)).toList();
    boolean apart = standApart(small);
    for (Line line : lines) {
      if (line.isOpen()
          && (isNamedSo(line)
              || (apart
                  && isWithin(line, 1)
                  && ProbabilityLabel.isBareBound(line.name())
                  && isFractional(line)))) {
        throw doubt(line, "");
      }
    }
    if (apart && crossing.size() > 1) {
      Optional<Line> whole = small.stream().filter(line -> addsUpTo(line, 1)).findFirst();
      if (whole.isPresent() && !roles.probabilities.isEmpty()) {
        roles.remark(
            whole.get(),
            "adds up to 1, but counts as payoffs; --probabilities would make it part of the belief");
      } else if (whole.isPresent()) {
        throw doubt(whole.get(), ", which adds up to 1");
      } else if (roles.probabilities.isEmpty() && mayBeBounds(small)) {
        throw doubt(small.stream().filter(this::isFractional).findFirst().orElseThrow(), "");
      }
    }
  }

  /** Catches probabilities in the headings, in a notation that the shape's rules do not know. */
  private boolean namesAddUp() {
    double total = 0;
    Set<String> rest = new HashSet<>();
    for (Line line : lines) {
      Matcher share = SHARE.matcher(Numeral.narrow(line.name()));
      if (!line.isOpen() || !share.find()) {
        return false;
      }
      total += Numeral.of(share.group()).map(Numeral::estimate).orElse(Double.NaN);
      rest.add(share.replaceFirst(""));
    }
    return rest.size() > 1 && Math.abs(total - 1) <= Line.ROUNDED_TOTAL;
  }

  private InvalidTableException doubt(Line line, String reason) {
    String why =
        reason + (reason.isEmpty() ? ", which" : " and") + " may hold probabilities or payoffs";
    String naming =
        line.name().isEmpty() ? "its place, such as " + line.flagValue() : "this heading";
    // Bounds would need a heading to say which bound they are.
    boolean readable =
        addsUpTo(line, 1)
            || addsUpTo(line, 100)
            || (isWithin(line, 1)
                && ProbabilityLabel.assumed(line.name()).side() != ProbabilityLabel.Side.NEITHER);
    List<Cure> cures = new ArrayList<>(readable ? List.of(Cure.PROBABILITIES) : List.of());
    cures.addAll(
        line.name().isEmpty() ? List.of(Cure.LEAVE_OUT) : List.of(Cure.PAYOFFS, Cure.LEAVE_OUT));
    String flags = cures.stream().map(Cure::flag).collect(Collectors.joining(" or "));
    return roles.ask(line, why, CURE.formatted(flags, naming), cures.toArray(Cure[]::new));
  }

  private boolean isNamedSo(Line line) {
    String name = line.name();
    if (ProbabilityLabel.isMisspelt(name)
        || line.probabilities().isPresent()
        || mayBeCounts(line)) {
      return true;
    }
    boolean likeProbabilities =
        (isWithin(line, 1) && isFractional(line))
            || addsUpTo(line, 100)
            || (name.contains("%") && isWithin(line, 100));
    if (lines == roles.options
        && isWithin(line, 1)
        && BOUND.matcher(Labels.words(name)).matches()) {
      return true;
    }
    return likeProbabilities
        && ((name.length() > 1 && ProbabilityLabel.of(name).isPresent()) || isHinted(line));
  }

  /** Statisticians head counts with "n", but options may go by letters too. */
  private boolean mayBeCounts(Line line) {
    return line.name().equalsIgnoreCase("n")
        && roles.probabilities.isEmpty()
        && isWithin(line, Double.MAX_VALUE)
        && !isFractional(line)
        && lines.stream().filter(other -> other.name().length() == 1).count() == 1;
  }

  private boolean isHinted(Line line) {
    boolean addsUp = addsUpTo(line, 1) || (addsUpTo(line, 100) && roles.probabilities.isEmpty());
    return crossing.size() > 1
        && ProbabilityLabel.isRelated(line.name())
        && (addsUp || Labels.words(line.name()).contains("prob"));
  }

  /** Returns whether the other payoffs are of another scale than these lines between 0 and 1. */
  private boolean standApart(List<Line> small) {
    if (small.isEmpty()) {
      return false;
    }
    Set<Line> among = new HashSet<>(small);
    double large = small.stream().anyMatch(this::isFractional) ? 2 : 20;
    return lines.stream()
        .anyMatch(
            line ->
                !among.contains(line) && values(line).anyMatch(value -> Math.abs(value) >= large));
  }

  /** Lower bounds add up to less than 1, and upper ones to more. */
  private boolean mayBeBounds(List<Line> small) {
    double[] totals =
        small.stream()
            .filter(this::isFractional)
            .mapToDouble(line -> values(line).sum())
            .sorted()
            .toArray();
    return totals.length > 1 && totals[0] < 1 && totals[totals.length - 1] > 1;
  }

  private boolean addsUpTo(Line line, double whole) {
    return isWithin(line, whole) && Math.abs(values(line).sum() / whole - 1) <= Line.ROUNDED_TOTAL;
  }

  private boolean isWithin(Line line, double most) {
    return values(line).findAny().isPresent()
        && values(line).allMatch(value -> value >= 0 && value <= most);
  }

  private boolean isFractional(Line line) {
    return values(line).anyMatch(value -> value != Math.rint(value));
  }

  private DoubleStream values(Line line) {
    return crossing.stream().mapToDouble(line::estimate).filter(value -> !Double.isNaN(value));
  }
}
