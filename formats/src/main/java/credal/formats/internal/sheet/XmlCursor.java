package credal.formats.internal.sheet;

import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Steps through the elements of a workbook's part by their local names, in any namespace. */
record XmlCursor(XMLStreamReader xml) {
  /** Moves to the next element's start, or returns false at the end of the one named. */
  boolean nextWithin(String parent) throws XMLStreamException {
    while (xml.next() != XMLStreamConstants.START_ELEMENT) {
      if (!xml.hasNext() || (xml.isEndElement() && name().equals(parent))) {
        return false;
      }
    }
    return true;
  }

  /** Moves to the next element's start, or returns false at the end of the part. */
  boolean next() throws XMLStreamException {
    return nextWithin("");
  }

  /** Moves to the end of the element in hand. */
  void skip() throws XMLStreamException {
    for (int depth = 1; depth > 0; ) {
      xml.next();
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
    }
  }

  String name() {
    return xml.getLocalName();
  }

  /** Returns an attribute's value, or "" if there is none. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  int number(String attribute, int fallback) {
    String value = attribute(attribute);
    return value.isEmpty() ? fallback : Integer.parseInt(value);
  }

  boolean isTrue(String attribute) {
    return attribute(attribute).equals("1") || attribute(attribute).equals("true");
  }
}
