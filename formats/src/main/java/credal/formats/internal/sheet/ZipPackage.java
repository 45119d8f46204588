package credal.formats.internal.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;

/** A workbook as a zip of XML parts, inspected before the library that trusts it sees it. */
public final class ZipPackage {
  private static final int MAX_NESTING = 100;

  // Excel's own limits.
  private static final int LONGEST_VALUE = 32_767;
  private static final Pattern CELL_REFERENCE = Pattern.compile("[A-Za-z]{1,3}[0-9]{1,7}");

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

  InputStream open() {
    return new ByteArrayInputStream(bytes);
  }

  /** Returns whether the name of some part matches a pattern. */
  boolean has(String pattern) throws IOException {
    try (ZipFile zip = zip()) {
      return zip.stream().anyMatch(entry -> entry.getName().matches(pattern));
    }
  }

  /** Gives a visitor each XML part whose name matches a pattern. */
  void readParts(String pattern, PartVisitor visitor) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try (ZipFile zip = zip()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.getName().matches(pattern)) {
          try (InputStream in = zip.getInputStream(entry)) {
            visitor.visit(factory.createXMLStreamReader(in));
          }
        }
      }
    } catch (XMLStreamException | RuntimeException e) {
      throw damaged(e);
    }
  }

  interface PartVisitor {
    void visit(XMLStreamReader xml) throws XMLStreamException, IOException;
  }

  /** Refuses what no spreadsheet writes, and what would cost the library all its time or memory. */
  void requireOrdinaryParts() throws IOException {
    readParts("(?i)xl/(?:worksheets/)?[^/]*\\.xml|content\\.xml", ZipPackage::requireOrdinary);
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
        requireOrdinaryReference(xml);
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

  private static void requireOrdinaryReference(XMLStreamReader xml) throws XMLStreamException {
    String reference = xml.getLocalName().equals("c") ? xml.getAttributeValue(null, "r") : null;
    if (reference != null && !CELL_REFERENCE.matcher(reference).matches()) {
      throw new XMLStreamException("A cell lies outside any sheet");
    }
  }

  private ZipFile zip() throws IOException {
    return ZipFile.builder().setByteArray(bytes).get();
  }
}
