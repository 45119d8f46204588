package credal.formats.internal.silver;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import credal.json.InvalidJsonException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a SilverDecisions file that bear on a decision.
 *
 * @param rule what the program optimises
 * @param viewMode which of two payoffs it shows
 * @param data the trees, from version 0.7 on
 * @param trees the trees, before that
 */
public record SavedFile(
    @Nullable String rule,
    @Nullable String viewMode,
    @Nullable Data data,
    @Nullable List<Node> trees) {
  private static final String KEY = "SilverDecisions";

  /**
   * Each of the 200 nodes that a path may have takes three levels. Many more would fill the stack.
   */
  private static final int MAX_NESTING = 3 * 200 + 10;

  record Data(@Nullable List<Node> trees, @Nullable String defaultCriterion1Weight) {}

  /** A node of the type decision, chance or terminal. */
  public record Node(
      @Nullable String type, @Nullable String name, @Nullable List<Edge> childEdges) {}

  record Edge(
      @Nullable String name,
      @JsonSetter(contentNulls = Nulls.AS_EMPTY) @Nullable List<String> payoff,
      @Nullable String probability,
      @Nullable Computed computed,
      @Nullable Node childNode) {}

  /** What the program made of an edge's expressions. */
  record Computed(
      @JsonSetter(contentNulls = Nulls.AS_EMPTY) @Nullable List<String> payoff,
      @Nullable String probability) {}

  /** Built on first use, since most runs meet no such file. */
  private static final class Binding {
    static final ObjectReader READER =
        JsonMapper.builder(
                JsonFactory.builder()
                    .streamReadConstraints(
                        StreamReadConstraints.builder().maxNestingDepth(MAX_NESTING).build())
                    .build())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .build()
            .readerFor(SavedFile.class);
  }

  /** Returns whether the text is an object with the program's key. */
  public static boolean recognises(String text) {
    if (!text.contains(KEY)) {
      return false;
    }
    try (JsonParser json = new JsonFactory().createParser(text)) {
      if (json.nextToken() == JsonToken.START_OBJECT) {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
          if (json.currentName().equals(KEY)) {
            return true;
          }
          json.nextToken();
          json.skipChildren();
        }
      }
      return false;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Reads a file's text.
   *
   * @param firstLine the number of its first line, for messages
   * @throws InvalidJsonException if it is not laid out as the program saves it
   */
  public static SavedFile parse(String text, long firstLine) {
    try {
      return Binding.READER.readValue(text);
    } catch (JsonProcessingException e) {
      JsonLocation at = requireNonNullElse(e.getLocation(), JsonLocation.NA);
      throw new InvalidJsonException(
          "line %d, column %d: %s; open the file in SilverDecisions and save it again"
              .formatted(
                  firstLine + Math.max(0, at.getLineNr() - 1),
                  Math.max(1, at.getColumnNr()),
                  cause(e)));
    }
  }

  /** Returns each tree's root. */
  public List<Node> roots() {
    return requireNonNullElse(data == null ? trees : data.trees(), List.of());
  }

  private static String cause(JsonProcessingException error) {
    if (error instanceof JsonMappingException misfit
        && !(error.getCause() instanceof JsonProcessingException)) {
      return misfit.getPath().stream()
          .map(JsonMappingException.Reference::getFieldName)
          .filter(Objects::nonNull)
          .reduce((outer, inner) -> inner)
          .map(field -> "\"" + field + "\" holds the wrong kind of value")
          .orElse("found more text after the end");
    }
    return error.getOriginalMessage().contains("nesting")
        ? "the tree is too deep, at more than 200 nodes on a path"
        : "not valid JSON, as when a file is cut short or a key is repeated";
  }
}
