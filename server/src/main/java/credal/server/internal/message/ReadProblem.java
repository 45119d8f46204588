package credal.server.internal.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import credal.formats.output.HtmlReport;
import credal.formats.table.TableReading;
import credal.json.JsonRecords;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Explanation;
import credal.server.internal.memory.Allowance;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The problem in a request.
 *
 * @param problem with the query applied; its id may be null
 * @param notes what the reader had to assume, or left out
 */
public record ReadProblem(DecisionProblem problem, List<String> notes) {
  private static final JsonFactory JSON = new JsonFactory();

  /** Copies of the chart library, which every report holds. */
  private static final long REPORT_BASE_COST = 8 << 20;

  private static final long REPORT_COST_PER_RESULT_BYTE = 24;

  /** Returns the problem, the notes and any reading of a table as JSON, within a limit in bytes. */
  Reply toReply(@Nullable TableReading reading, long limit) {
    return Reply.written(
        200,
        Reply.JSON,
        limit,
        out -> {
          try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            json.writeFieldName("problem");
            json.writeRawValue(JsonRecords.writeCompact(problem));
            json.writeArrayFieldStart("notes");
            for (String note : notes) {
              json.writeString(note);
            }
            json.writeEndArray();
            if (reading != null) {
              ReadingJson.write(reading, json);
            }
            json.writeEndObject();
          }
        });
  }

  /** Returns a result of this problem as a web page that stands alone. */
  public Reply toReport(DecisionResult result, Allowance allowance) {
    // The report spells out states and constraints wherever the result has a number for them.
    long perByte = REPORT_COST_PER_RESULT_BYTE + longestCitedText(result);
    long cost = REPORT_BASE_COST + perByte * Reply.result(result, allowance.reply()).length();
    if (cost > allowance.reading()) {
      throw RefusalException.pastMemory(
          "The report", allowance.reading(), "Make it with `credal solve --report`");
    }
    HtmlReport report = new HtmlReport();
    report.add(result, problem);
    return Reply.written(
        200, Reply.HTML, allowance.reply(), out -> out.write(report.render().getBytes(UTF_8)));
  }

  private int longestCitedText(DecisionResult result) {
    Explanation evidence = result.getExplanation();
    if (evidence == null) {
      return 0;
    }
    int combinedState =
        Stream.ofNullable(problem.getVariables())
            .flatMap(List::stream)
            .mapToInt(variable -> variable.getName().length() + longest(variable.getValues()))
            .sum();
    return Math.max(
        combinedState + longest(problem.getStates()), longest(evidence.getConstraints().values()));
  }

  private static int longest(Collection<String> texts) {
    return texts.stream().mapToInt(String::length).max().orElse(0);
  }
}
