package credal.formats.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Text in any usual encoding and with any line ends, a bounded line at a time. */
final class TextLines {
  private static final char BYTE_ORDER_MARK = '\ufeff';

  private final Reader reader;
  private final long limit;
  private final Consumer<String> notes;

  /** Whether each char stands for a byte, until its line shows if that is UTF-8. */
  private final boolean undecoded;

  private final List<String> ahead = new ArrayList<>();
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int end;
  private boolean afterReturn;
  private boolean withinLongLine;
  private boolean notedEncoding;

  TextLines(BufferedInputStream in, long limit, Consumer<String> notes) throws IOException {
    Charset charset = wideCharset(signature(in));
    this.undecoded = charset == null;
    this.reader = new InputStreamReader(in, (charset == null ? ISO_8859_1 : charset).newDecoder());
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
        && new String(buffer, 0, end)
            .lines()
            .findFirst()
            .filter(line -> line.length() < 10)
            .map(this::decode)
            .equals(Optional.of(text));
  }

  /** Returns all the remaining lines, each ended by a line feed. */
  String rest() throws IOException {
    StringBuilder text = new StringBuilder();
    for (String line = next(); line != null; line = next()) {
      if (text.length() + (long) line.length() > limit) {
        throw new SizeLimitException("the file", limit);
      }
      text.append(line).append('\n');
    }
    return text.toString();
  }

  private @Nullable String read() throws IOException {
    while (withinLongLine && fill()) {
      withinLongLine = !scanTo(new StringBuilder());
    }
    StringBuilder line = new StringBuilder();
    while (fill()) {
      boolean ended = scanTo(line);
      if (line.length() > limit) {
        withinLongLine = !ended;
        throw new SizeLimitException("a line", limit);
      }
      if (ended) {
        return decode(line.toString());
      }
    }
    return line.isEmpty() ? null : decode(line.toString());
  }

  private boolean fill() throws IOException {
    while (position == end) {
      position = 0;
      end = Math.max(0, reader.read(buffer));
      if (end == 0) {
        return false;
      }
    }
    return true;
  }

  /** Moves the buffer's part of a line, and returns whether that was its end. */
  private boolean scanTo(StringBuilder line) {
    if (afterReturn && buffer[position] == '\n') {
      position++;
    }
    afterReturn = false;
    int start = position;
    while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
      position++;
    }
    line.append(buffer, start, position - start);
    if (position == end) {
      return false;
    }
    afterReturn = buffer[position++] == '\r';
    return true;
  }

  private String decode(String line) {
    String text = undecoded && !isAscii(line) ? decodeBytes(line) : line;
    // Files that were joined together have a mark at the start of each.
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    // Old Windows tools end a file with Ctrl-Z.
    return text.equals("\u001a") ? "" : text.substring(start);
  }

  private static boolean isAscii(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  private String decodeBytes(String line) {
    byte[] bytes = line.getBytes(ISO_8859_1);
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (!notedEncoding) {
        notes.accept("not UTF-8, so read as Windows-1252; if names look wrong, save it as UTF-8");
        notedEncoding = true;
      }
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }
}
