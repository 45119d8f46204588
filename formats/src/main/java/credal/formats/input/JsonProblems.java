package credal.formats.input;

import credal.formats.internal.silver.Objective;
import credal.formats.internal.silver.SavedFile;
import credal.formats.internal.silver.SavedTree;
import credal.json.InvalidJsonException;
import credal.json.JsonRecords;
import credal.json.ParsedRecord;
import credal.schemas.DecisionProblem;
import credal.schemas.Status;
import java.io.IOException;

/** Reads JSON and JSON Lines, which hold problems or SilverDecisions' trees. */
final class JsonProblems {
  private JsonProblems() {}

  /** Reads a problem or a list of them. Past a syntax error nothing can be trusted. */
  static void readDocument(String text, FileProblems findings) throws IOException {
    try {
      if (SavedFile.recognises(text)) {
        readSavedTrees(SavedFile.parse(text, 1), findings);
      } else {
        JsonRecords.readAll(text, 1, DecisionProblem.class, parsed -> passWhole(parsed, findings));
      }
    } catch (InvalidJsonException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Reads a line at a time, so that a bad line spoils only itself and any length of file fits. */
  static void readLines(TextLines lines, FileProblems findings) throws IOException {
    for (long number = 1; ; number++) {
      try {
        String line = lines.next();
        if (line == null) {
          return;
        } else if (SavedFile.recognises(line)) {
          readSavedTrees(SavedFile.parse(line, number), findings);
        } else {
          JsonRecords.readAll(line, number, DecisionProblem.class, each -> pass(each, findings));
        }
      } catch (InvalidJsonException e) {
        findings.refuse(null, Status.INVALID, e.getMessage());
      } catch (SizeLimitException e) {
        findings.refuse(null, Status.TOO_LARGE, "line " + number + ": " + e.getMessage());
      }
    }
  }

  private static void readSavedTrees(SavedFile file, FileProblems findings) {
    if (file.roots().isEmpty()) {
      throw new InvalidJsonException("is a SilverDecisions file with no tree in it");
    }
    Objective objective = Objective.of(file, findings::note);
    for (SavedFile.Node root : file.roots()) {
      try {
        findings.accept(SavedTree.read(root, objective));
      } catch (InvalidJsonException e) {
        findings.refuse(null, Status.INVALID, e.getMessage());
      }
    }
  }

  private static void passWhole(ParsedRecord<DecisionProblem> parsed, FileProblems findings) {
    if (parsed.malformed() && parsed.fault() != null) {
      throw new InvalidJsonException(parsed.fault());
    }
    pass(parsed, findings);
  }

  private static void pass(ParsedRecord<DecisionProblem> parsed, FileProblems findings) {
    if (parsed.fault() == null) {
      findings.accept(parsed.record());
    } else {
      findings.refuse(parsed.record().getId(), Status.INVALID, parsed.fault());
    }
  }
}
