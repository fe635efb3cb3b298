package org.graunt.plugin.actuarial.standard;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.graunt.api.input.InputException;

/**
 * Reads XTbML. Each {@code Table} has an {@code AxisDef} for each axis, and its values are {@code Y} elements inside
 * nested {@code Axis} elements, whose attributes {@code t} are the labels in the order of the axes.
 */
final class Xtbml {
    private static final int DEEPEST = 20;

    /** The keyword by which Graunt's own export says that its last age stands for all older ones. */
    private static final String OPEN = "Open last age";

    private final XMLStreamReader xml;
    private final Publication publication;
    private final List<String> axes = new ArrayList<>();

    /** The label of each open {@code Axis}; empty if it has none. */
    private final List<String> open = new ArrayList<>();

    private int depth;

    private Xtbml(XMLStreamReader xml, Publication publication) {
        this.xml = xml;
        this.publication = publication;
    }

    static boolean recognises(String start) {
        return start.stripLeading().startsWith("<");
    }

    static Publication read(String name, String text, Content content) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        Publication publication = new Publication(content);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text.stripLeading()));
            try {
                new Xtbml(xml, publication).walk();
            } catch (InputException e) {
                throw e.at(name + " line " + xml.getLocation().getLineNumber());
            }
        } catch (XMLStreamException e) {
            String line =
                    e.getLocation() == null ? "" : " line " + e.getLocation().getLineNumber();
            throw new InputException(name + line + ": the XML is broken or cut off; download it again. "
                    + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
        return publication;
    }

    private void walk() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw new InputException("the file has a DOCTYPE, which can declare entities and is never read; XTbML"
                        + " needs none, so remove it, or download the table again if this is a web page");
            }
            if (event == XMLStreamConstants.START_ELEMENT) {
                start(xml.getLocalName());
            }
            // Reading an element's text moves on to its end.
            if (xml.isEndElement()) {
                depth--;
                if (xml.getLocalName().equals("Axis")) {
                    open.remove(open.size() - 1);
                }
            }
        }
    }

    private void start(String element) throws XMLStreamException {
        if (depth == 0 && !element.equalsIgnoreCase("XTbML")) {
            throw new InputException("the XML starts with <" + element + ">; give XTbML or a table in CSV");
        }
        if (++depth > DEEPEST) {
            throw new InputException("the elements are nested beyond the limit of " + DEEPEST + " levels");
        }
        switch (element) {
            case "ContentType" -> publication.contentType(text());
            case "TableName" -> publication.title = text();
            case "KeyWord" -> publication.cells.endsOpen |= text().equals(OPEN);
            case "Table" -> {
                publication.startTable();
                axes.clear();
            }
            case "ScalingFactor" -> publication.scalingFactor(text());
            case "AxisDef" -> axes.add(attribute("id"));
            case "AxisName" -> {
                String axis = text();
                if (!axes.isEmpty() && !axis.isEmpty()) {
                    axes.set(axes.size() - 1, axis);
                }
            }
            case "Values" -> publication.axes(axes);
            case "Axis" -> open.add(attribute("t"));
            case "Y" -> {
                List<String> labels = new ArrayList<>(open);
                labels.removeIf(String::isEmpty);
                labels.add(attribute("t"));
                publication.put(labels, text());
            }
            default -> {}
        }
    }

    private String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "").strip();
    }

    private String text() throws XMLStreamException {
        return xml.getElementText().strip();
    }
}
