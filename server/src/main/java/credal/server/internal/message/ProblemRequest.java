package credal.server.internal.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.formats.input.ProblemFileReader;
import credal.formats.input.ProblemListener;
import credal.formats.input.UnreadableInputException;
import credal.json.InvalidJsonException;
import credal.json.JsonRecords;
import credal.json.ParsedRecord;
import credal.schemas.DecisionProblem;
import credal.schemas.DecisionResult;
import credal.schemas.Status;
import credal.server.internal.memory.Allowance;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A request that should hold one problem, as it came. */
public final class ProblemRequest {
  /** The id of a problem that has none. */
  public static final String DEFAULT_ID = "request";

  private static final String TABLE_NAME = DEFAULT_ID + ".csv";
  private static final String WORKBOOK_NAME = DEFAULT_ID + ".xlsx";
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final BodyType type;
  private final Query query;
  private final byte[] body;

  /** Takes the body, without copying it. */
  public ProblemRequest(BodyType type, Query query, byte[] body) {
    this.type = type;
    this.query = query;
    this.body = body;
  }

  /**
   * Reads the problem, and applies the query to it.
   *
   * @throws RefusalException unless the body holds just one problem, and that fits
   */
  public ReadProblem read(Allowance allowance) {
    long memory = allowance.reading();
    boolean isZip = body.length > 3 && body[0] == 'P' && body[1] == 'K' && body[2] == 3;
    if (type != BodyType.JSON) {
      // The gaps are gone before the solver needs its part.
      requireRoom(ReadingCost.ofGaps(body, isZip), memory + allowance.solving());
    }
    Collector found = new Collector();
    if (type == BodyType.JSON) {
      if (ReadingCost.ofJsonAtWorst(body) > memory) {
        requireRoom(ReadingCost.ofJson(body), memory);
      }
      readJson(found);
    } else if (isZip) {
      readTable(WORKBOOK_NAME, memory / ReadingCost.PER_UNPACKED_BYTE, memory, found);
    } else if (type == BodyType.WORKBOOK) {
      throw new RefusalException(
          400, "The body is not an xlsx or ods workbook. Save it as one, or as CSV.");
    } else {
      requireRoom(ReadingCost.ofTextTable(body), memory);
      readTable(TABLE_NAME, memory, memory, found);
    }
    if (found.problem == null) {
      throw new RefusalException(400, "The body holds nothing; expected one problem.");
    }
    query.overrides().applyTo(found.problem);
    return new ReadProblem(found.problem, found.notes);
  }

  private static void requireRoom(long cost, long memory) {
    if (cost > memory) {
      throw tooLarge(memory);
    }
  }

  private static RefusalException tooLarge(long memory) {
    return RefusalException.pastMemory("Reading the body", memory, "Send a smaller problem");
  }

  private void readJson(Collector found) {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString();
      String json = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
      JsonRecords.readAll(json, 1, DecisionProblem.class, found::acceptJson);
    } catch (CharacterCodingException e) {
      throw new RefusalException(400, "The body is not UTF-8, as JSON must be.");
    } catch (InvalidJsonException e) {
      throw new RefusalException(400, e.getMessage());
    }
  }

  private void readTable(String name, long maxSize, long memory, Collector found) {
    try {
      new ProblemFileReader(maxSize, query.tableOptions())
          .read(new ByteArrayInputStream(body), name, found);
    } catch (UnreadableInputException e) {
      throw e.isTooLarge() ? tooLarge(memory) : new RefusalException(400, unnamed(e.getMessage()));
    }
  }

  /** The readers name a file in every message, and the client sent none. */
  private static String unnamed(String message) {
    return message
        .replaceFirst("^request\\.(?:csv|xlsx): (?=is |holds )", "The body ")
        .replaceFirst("^request\\.(?:csv|xlsx): ", "");
  }

  private static final class Collector implements ProblemListener {
    private static final int MOST_NOTES = 100;

    private final List<String> notes = new ArrayList<>();
    private @Nullable DecisionProblem problem;

    void acceptJson(ParsedRecord<DecisionProblem> parsed) {
      if (parsed.fault() != null) {
        String id = Objects.requireNonNullElse(parsed.record().getId(), DEFAULT_ID);
        throw new RefusalException(parsed.malformed() ? 400 : 422, id, parsed.fault());
      }
      keep(parsed.record());
    }

    @Override
    public void accept(DecisionProblem table) {
      table.setId(null);
      keep(table);
    }

    private void keep(DecisionProblem next) {
      if (problem != null) {
        throw new RefusalException(
            422, "The body holds several problems or sheets; expected one a request.");
      }
      problem = next;
    }

    @Override
    public void refuse(DecisionResult result) {
      throw new RefusalException(
          result.getStatus() == Status.TOO_LARGE ? 413 : 422,
          DEFAULT_ID,
          unnamed(String.valueOf(result.getError())));
    }

    @Override
    public void note(String message) {
      if (notes.size() < MOST_NOTES) {
        notes.add(unnamed(message));
      }
    }
  }
}
