package org.tamce.histograms.aida;

import java.io.IOException;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tamce.common.DataException;
import org.tamce.common.Problems;

/** The element that a streaming XML parser stands on, with typed access to its attributes. */
final class XmlElement {
  private static final int DEEPEST = 64;

  private final XMLStreamReader xml;
  private int depth;

  /** Reads the child that the parser stands on, or leaves it to be skipped. */
  interface ChildReader {
    void read(String name) throws IOException, XMLStreamException;
  }

  XmlElement(XMLStreamReader xml) {
    this.xml = xml;
  }

  /** Hands each child over, and ends on this element's end tag. */
  void forEachChild(ChildReader reader) throws IOException, XMLStreamException {
    if (++depth > DEEPEST) {
      throw problem("elements are nested past the limit of " + DEEPEST + " levels");
    }
    while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.getEventType() == XMLStreamConstants.ENTITY_REFERENCE) {
        throw problem("it uses the entity " + xml.getLocalName() + ", and entities are never read");
      }
      if (xml.getEventType() == XMLStreamConstants.DTD && xml.getText().contains("<!ENTITY")) {
        throw problem(
            "it declares entities, which are never read; write their text in their place");
      }
      if (xml.isStartElement()) {
        reader.read(xml.getLocalName());
        if (xml.isStartElement()) {
          forEachChild(name -> {});
        }
      }
    }
    depth--;
  }

  boolean has(String attribute) {
    return xml.getAttributeValue(null, attribute) != null;
  }

  String text(String attribute, String fallback) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), fallback);
  }

  String text(String attribute) throws DataException {
    if (!has(attribute)) {
      throw problem(xml.getLocalName() + " has no " + attribute);
    }
    return text(attribute, "");
  }

  double number(String attribute, double fallback) throws DataException {
    return has(attribute) ? number(attribute) : fallback;
  }

  double number(String attribute) throws DataException {
    String text = text(attribute);
    try {
      return text.equalsIgnoreCase("nan") ? Double.NaN : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw problem(attribute + " is " + Problems.quote(text) + ", which is not a number");
    }
  }

  long integer(String attribute) throws DataException {
    String text = text(attribute);
    try {
      return Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw problem(attribute + " is " + Problems.quote(text) + ", which is not a whole number");
    }
  }

  DataException problem(String cause) {
    return new DataException("line " + xml.getLocation().getLineNumber() + ": " + cause);
  }
}
