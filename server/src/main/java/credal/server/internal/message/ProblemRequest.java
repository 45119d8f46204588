package credal.server.internal.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import credal.formats.input.ProblemFileReader;
import credal.formats.input.ProblemListener;
import credal.formats.input.UnreadableInputException;
import credal.formats.table.TableReading;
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
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A request that should hold one problem, as it came. */
public final class ProblemRequest {
  /** The id of a problem that has none. */
  public static final String DEFAULT_ID = "request";

  private static final String TABLE_NAME = DEFAULT_ID + ".csv";
  private static final String WORKBOOK_NAME = DEFAULT_ID + ".xlsx";
  private static final String JSON_NAME = DEFAULT_ID + ".json";
  private static final String SAVED_TREES_KEY = "\"SilverDecisions\"";
  private static final Pattern SAVED_TREES = Pattern.compile(SAVED_TREES_KEY + "\\s*+:");
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final BodyType type;
  private final Optional<Charset> charset;
  private final Query query;
  private final byte[] body;

  /** Takes the body, without copying it, and the encoding of a table if the client named one. */
  public ProblemRequest(BodyType type, Optional<Charset> charset, Query query, byte[] body) {
    this.charset = charset;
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
    return read(allowance, new Collector(false));
  }

  /**
   * Replies with the problem as it was read, and with how a table was read even if it is refused.
   */
  public Reply describe(Allowance allowance) {
    Collector found = new Collector(true);
    ReadProblem read;
    try {
      read = read(allowance, found);
    } catch (RefusalException e) {
      TableReading reading = e.code() == 422 ? found.takeReading() : null;
      if (reading == null) {
        throw e;
      }
      return ReadingJson.ofRefusal(e, reading, allowance.reply());
    }
    return read.toReply(found.takeReading(), allowance.reply());
  }

  private ReadProblem read(Allowance allowance, Collector found) {
    long memory = allowance.reading();
    boolean isZip = body.length > 3 && body[0] == 'P' && body[1] == 'K' && body[2] == 3;

    if (type == BodyType.JSON) {
      if (ReadingCost.ofJsonAtWorst(body) > memory) {
        requireRoom(ReadingCost.ofJson(body), memory);
      }
      readJson(memory, found);
    } else if (isZip) {
      readFile(body, WORKBOOK_NAME, memory / ReadingCost.PER_UNPACKED_BYTE, memory, found);
    } else if (type == BodyType.WORKBOOK) {
      throw new RefusalException(
          400, "The body is not an xlsx or ods workbook. Save it as one, or as CSV.");
    } else {
      byte[] text = body;
      if (charset.isPresent() && !hasByteOrderMark()) {
        requireRoom(ReadingCost.ofRecoding(body), memory);
        text = recoded(charset.get());
      }
      requireRoom(ReadingCost.ofTextTable(text), memory);
      readFile(text, TABLE_NAME, memory, memory, found);
    }
    if (found.problem == null) {
      throw new RefusalException(400, "The body holds nothing; expected one problem.");
    }
    query.overrides().applyTo(found.problem);
    return new ReadProblem(found.problem, found.notes);
  }

  /** Such a mark says more surely than any header how the text is encoded. */
  private boolean hasByteOrderMark() {
    String start = HexFormat.of().formatHex(body, 0, Math.min(body.length, 4));
    return start.matches("(?:efbbbf|fffe|feff|0000feff).*");
  }

  private byte[] recoded(Charset from) {
    try {
      return from.newDecoder().decode(ByteBuffer.wrap(body)).toString().getBytes(UTF_8);
    } catch (CharacterCodingException e) {
      throw new RefusalException(
          400,
          "The body is not " + from.name() + ", as its Content-Type says. Name its true charset.");
    }
  }

  private static void requireRoom(long cost, long memory) {
    if (cost > memory) {
      throw tooLarge(memory);
    }
  }

  private static RefusalException tooLarge(long memory) {
    return RefusalException.pastMemory("Reading the body", memory, "Send a smaller problem");
  }

  private void readJson(long memory, Collector found) {
    try {
      String text = UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString();
      String json = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
      if (json.contains(SAVED_TREES_KEY) && SAVED_TREES.matcher(json).find()) {
        found.savedTrees = true;
        readFile(body, JSON_NAME, memory, memory, found);
      } else {
        JsonRecords.readAll(json, 1, DecisionProblem.class, found::acceptJson);
      }
    } catch (CharacterCodingException e) {
      throw new RefusalException(400, "The body is not UTF-8, as JSON must be.");
    } catch (InvalidJsonException e) {
      throw new RefusalException(400, e.getMessage());
    }
  }

  private void readFile(byte[] file, String name, long maxSize, long memory, Collector found) {
    try {
      new ProblemFileReader(maxSize, query.tableOptions())
          .read(new ByteArrayInputStream(file), name, found);
    } catch (UnreadableInputException e) {
      throw e.isTooLarge() ? tooLarge(memory) : new RefusalException(400, unnamed(e.getMessage()));
    }
  }

  /** The readers name a file in every message, and the client sent none. */
  private static String unnamed(String message) {
    return message
        .replaceFirst("^request\\.(?:csv|xlsx|json): (?=is |holds )", "The body ")
        .replaceFirst("^request\\.(?:csv|xlsx|json): ", "");
  }

  private static final class Collector implements ProblemListener {
    private static final int MOST_NOTES = 100;

    private final List<String> notes = new ArrayList<>();
    private final boolean firstTreeWillDo;
    private boolean savedTrees;
    private boolean passedOverTree;
    private @Nullable DecisionProblem problem;
    private @Nullable Supplier<TableReading> reading;

    Collector(boolean firstTreeWillDo) {
      this.firstTreeWillDo = firstTreeWillDo;
    }

    /** Lets go of the grid, which the reply does not need. */
    @Nullable TableReading takeReading() {
      TableReading taken = reading == null ? null : reading.get();
      reading = null;
      return taken;
    }

    @Override
    public void offerReading(Supplier<TableReading> offered) {
      // Of several sheets none can be solved, however it is read.
      reading = problem == null ? offered : null;
    }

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
      if (!passesOverTree()) {
        keep(table);
      }
    }

    private boolean passesOverTree() {
      boolean further = firstTreeWillDo && savedTrees && problem != null;
      if (further && !passedOverTree) {
        note("The file holds several trees, and only the first was read.");
        passedOverTree = true;
      }
      return further;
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
      if (passesOverTree()) {
        return;
      }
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
