package credal.cli.input;

import credal.cli.json.BadJsonException;
import credal.cli.json.Parsed;
import credal.cli.json.RecordJson;
import credal.schemas.DecisionProblem;
import credal.schemas.Status;
import java.io.IOException;

/** Reads JSON and JSON Lines. */
final class JsonProblems {
  private JsonProblems() {}

  /** Reads a problem or a list of them. Past a syntax error nothing can be trusted. */
  static void readDocument(String text, Findings findings) throws IOException {
    try {
      RecordJson.readAll(text, 1, DecisionProblem.class, parsed -> passWhole(parsed, findings));
    } catch (BadJsonException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Reads a line at a time, so that a bad line spoils only itself and any length of file fits. */
  static void readLines(TextLines lines, Findings findings) throws IOException {
    for (long number = 1; ; number++) {
      try {
        String line = lines.next();
        if (line == null) {
          return;
        }
        RecordJson.readAll(line, number, DecisionProblem.class, parsed -> pass(parsed, findings));
      } catch (BadJsonException e) {
        findings.refuse(null, Status.INVALID, e.getMessage());
      } catch (TooLargeException e) {
        findings.refuse(null, Status.TOO_LARGE, "line " + number + ": " + e.getMessage());
      }
    }
  }

  private static void passWhole(Parsed<DecisionProblem> parsed, Findings findings) {
    if (parsed.malformed() && parsed.fault() != null) {
      throw new BadJsonException(parsed.fault());
    }
    pass(parsed, findings);
  }

  private static void pass(Parsed<DecisionProblem> parsed, Findings findings) {
    if (parsed.fault() == null) {
      findings.accept(parsed.record());
    } else {
      findings.refuse(parsed.record().getId(), Status.INVALID, parsed.fault());
    }
  }
}
