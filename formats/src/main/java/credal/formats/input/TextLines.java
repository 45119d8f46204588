package credal.formats.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Text in any usual encoding and with any line ends, a bounded line at a time. */
final class TextLines {
  private static final char REPLACEMENT = '\ufffd';
  private static final char BYTE_ORDER_MARK = '\ufeff';

  /** UTF-8, or Windows-1252 where a line proves not to be. */
  private final InputStream in;

  private final long limit;
  private final Consumer<String> notes;
  private final List<String> ahead = new ArrayList<>();
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int end;
  private boolean afterReturn;
  private boolean withinLongLine;
  private boolean notedEncoding;

  TextLines(BufferedInputStream in, long limit, Consumer<String> notes) throws IOException {
    Charset wide = wideCharset(signature(in));
    this.in =
        wide == null
            ? in
            : ReaderInputStream.builder()
                .setReader(new InputStreamReader(in, wide.newDecoder()))
                .setCharset(UTF_8)
                .get();
    this.limit = limit;
    this.notes = notes;
  }

  /** Returns the first four bytes in hexadecimal, and leaves them to be read. */
  static String signature(BufferedInputStream in) throws IOException {
    in.mark(4);
    byte[] start = in.readNBytes(4);
    in.reset();
    return HexFormat.of().formatHex(start);
  }

  /** Knows UTF-32 and UTF-16 by a byte-order mark, or by the zeros in a Latin letter. */
  private static @Nullable Charset wideCharset(String signature) {
    if (signature.matches("fffe0000|(?!00)..000000")) {
      return Charset.forName("UTF-32LE");
    } else if (signature.matches("0000feff|000000(?!00)..")) {
      return Charset.forName("UTF-32BE");
    } else if (signature.matches("fffe.*|(?!00)..00.*")) {
      return UTF_16LE;
    }
    return signature.matches("feff.*|00(?!00).*") ? UTF_16BE : null;
  }

  /**
   * Returns the next line, or null at the end.
   *
   * @throws SizeLimitException for a line past the limit; the next call goes on after it
   */
  @Nullable String next() throws IOException {
    return ahead.isEmpty() ? read() : ahead.remove(0);
  }

  /** Looks ahead to a line that is not blank, counting from 0. Returns "" past the end. */
  String peek(int index) throws IOException {
    int wanted = index;
    for (int i = 0; i < 1000; i++) {
      if (i == ahead.size()) {
        String line = read();
        if (line == null) {
          break;
        }
        ahead.add(line);
      }
      if (!ahead.get(i).isBlank() && wanted-- == 0) {
        return ahead.get(i);
      }
    }
    return "";
  }

  /** Returns whether the first line is this short text, without reading on into a long one. */
  boolean startsWithLine(String text) throws IOException {
    return fill()
        && new String(buffer, 0, Math.min(end, 16), UTF_8)
            .lines()
            .findFirst()
            .filter(line -> line.length() < 10)
            .map(TextLines::withoutMarks)
            .equals(Optional.of(text));
  }

  /** Returns all the remaining lines, each ended by a line feed. */
  String rest() throws IOException {
    List<String> lines = new ArrayList<>();
    long length = 0;
    for (String line = next(); line != null; line = next()) {
      if (length + line.length() > limit) {
        throw new SizeLimitException("the file", limit);
      }
      length += line.length() + 1;
      lines.add(line);
    }
    lines.add("");
    return String.join("\n", lines);
  }

  private @Nullable String read() throws IOException {
    while (withinLongLine && fill()) {
      withinLongLine = !passLineEnd(lineEnd());
    }
    ByteArrayOutputStream start = null;
    while (fill()) {
      int stop = lineEnd();
      int from = position;
      boolean ended = passLineEnd(stop);
      if ((start == null ? 0L : start.size()) + stop - from > limit) {
        withinLongLine = !ended;
        throw new SizeLimitException("a line", limit);
      }
      if (ended && start == null) {
        return decode(buffer, from, stop - from);
      }
      start = start == null ? new ByteArrayOutputStream() : start;
      start.write(buffer, from, stop - from);
      if (ended) {
        return decode(start.toByteArray(), 0, start.size());
      }
    }
    return start == null || start.size() == 0 ? null : decode(start.toByteArray(), 0, start.size());
  }

  private boolean fill() throws IOException {
    while (position == end) {
      position = 0;
      end = Math.max(0, in.read(buffer));
      if (end == 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns where the buffer's part of a line ends, having passed the rest of a CRLF. */
  private int lineEnd() {
    if (afterReturn && buffer[position] == '\n') {
      position++;
    }
    int at = position;
    while (at < end && (buffer[at] > '\r' || (buffer[at] != '\n' && buffer[at] != '\r'))) {
      at++;
    }
    return at;
  }

  /** Moves past the buffer's part of a line, and returns whether that was its end. */
  private boolean passLineEnd(int stop) {
    afterReturn = stop < end && buffer[stop] == '\r';
    position = Math.min(stop + 1, end);
    return stop < end;
  }

  private String decode(byte[] bytes, int offset, int length) {
    String text = new String(bytes, offset, length, UTF_8);
    if (text.indexOf(REPLACEMENT) >= 0 && !isUtf8(ByteBuffer.wrap(bytes, offset, length))) {
      if (!notedEncoding) {
        notes.accept("not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8");
        notedEncoding = true;
      }
      text = new String(bytes, offset, length, Charset.forName("windows-1252"));
    }
    return withoutMarks(text);
  }

  private static boolean isUtf8(ByteBuffer bytes) {
    try {
      UTF_8.newDecoder().decode(bytes);
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static String withoutMarks(String text) {
    // Files that were joined together have a mark at the start of each.
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    // Old Windows tools end a file with Ctrl-Z.
    return text.equals("\u001a") ? "" : text.substring(start);
  }
}
