package credal.cli.bench;

import java.util.Map;
import java.util.Objects;

/** The times of every method on one case of one size. */
record CaseTimings(Panel panel, PaperCase paperCase, Map<Method, Timing> timings) {
  Shape shape() {
    return paperCase.shape(panel.states(), panel.assessments(), panel.options());
  }

  Timing timing(Method method) {
    return Objects.requireNonNull(timings.get(method));
  }
}
