package credal.formats.internal.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;

/** A workbook as a zip of XML parts, which are checked before they are read. */
public final class ZipPackage {
  private static final int MAX_NESTING = 100;

  // Excel's own limit.
  private static final int LONGEST_VALUE = 32_767;
  private static final Pattern PARTS =
      Pattern.compile("(?i)xl/(?:worksheets/)?[^/]*\\.xml|content\\.xml");

  private final byte[] bytes;

  /** Takes the file's bytes, without copying them. */
  public ZipPackage(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Returns whether the parts add up to more than the limit, whatever sizes they claim. */
  public boolean unpacksPast(long limit) throws IOException {
    long room = limit;
    try (ZipFile zip = zip()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          room -= IOUtils.skip(in, room + 1);
        }
        if (room < 0) {
          return true;
        }
      }
      return false;
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  boolean has(String part) throws IOException {
    try (ZipFile zip = zip()) {
      return zip.getEntry(part) != null;
    }
  }

  /** Gives a visitor each XML part whose name passes a test. */
  void readParts(Predicate<String> wanted, PartVisitor visitor) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (ZipFile zip = zip()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (wanted.test(entry.getName())) {
          try (InputStream in = zip.getInputStream(entry)) {
            visitor.visit(entry.getName(), new XmlCursor(factory.createXMLStreamReader(in)));
          }
        }
      }
    } catch (XMLStreamException | RuntimeException e) {
      throw damaged(e);
    }
  }

  interface PartVisitor {
    void visit(String name, XmlCursor xml) throws XMLStreamException, IOException;
  }

  /** Refuses what no spreadsheet writes, and what would cost much time or memory. */
  void requireOrdinaryParts() throws IOException {
    readParts(PARTS.asMatchPredicate(), (name, xml) -> requireOrdinary(xml.xml()));
  }

  static IOException damaged(Exception cause) {
    return new IOException(
        "is damaged, has a password, or is no workbook; save it as plain xlsx, ods or CSV", cause);
  }

  private static void requireOrdinary(XMLStreamReader xml) throws XMLStreamException, IOException {
    int depth = 0;
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw new XMLStreamException("It declares entities");
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT && !skipValue(xml)) {

        depth++;
      }
      if (depth > MAX_NESTING) {
        throw new IOException(
            "the workbook is nested past the limit of " + MAX_NESTING + " levels");
      }
    }
  }

  private static boolean skipValue(XMLStreamReader xml) throws XMLStreamException {
    boolean isValue = xml.getLocalName().equals("v");
    if (isValue && xml.getElementText().length() > LONGEST_VALUE) {
      throw new XMLStreamException("A value is longer than a cell can hold");
    }
    return isValue;
  }

  private ZipFile zip() throws IOException {
    return ZipFile.builder().setByteArray(bytes).get();
  }
}
