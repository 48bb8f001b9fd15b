package org.vitrine.formats._3mf;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.text.Numbers;
import org.vitrine.formats.common.text.TextFile;

/** Walks the elements of one part by local name. Document types, and so entities, are refused. */
final class Xml {
    private final SceneSource source;
    private final XMLStreamReader in;
    private int depth;
    private int elements;

    Xml(SceneSource source) throws IOException {
        this.source = source;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        try {
            // Given bytes, the JDK's parser prints to standard error when they are not the declared encoding.
            in = factory.createXMLStreamReader(TextFile.of(source).reader());
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    /** Returns how many elements are open. */
    int depth() {
        return depth;
    }

    /** Moves to the next child of the element that was current at {@code parentDepth}; false at its end. */
    boolean nextChild(int parentDepth) throws IOException {
        try {
            while (depth >= parentDepth && in.hasNext()) {
                int event = in.next();
                if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (event == XMLStreamConstants.DTD) {
                    throw error("a document type declaration is not allowed");
                } else if (event == XMLStreamConstants.START_ELEMENT && enter() == parentDepth + 1) {
                    return true;
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw damaged(e);
        }
    }

    private int enter() throws IOException {
        source.options().limits().checkNesting(source.name(), ++depth);
        if (++elements % 4096 == 0) {
            source.progress((double) in.getLocation().getCharacterOffset() / source.size());
        }
        return depth;
    }

    String name() {
        return in.getLocalName();
    }

    int attributeCount() {
        return in.getAttributeCount();
    }

    String namespaceOf(String prefix) {
        return Objects.requireNonNullElse(in.getNamespaceURI(prefix), prefix);
    }

    /** Returns an attribute of any name space, or an empty string. */
    String text(String attribute) {
        return Objects.requireNonNullElse(in.getAttributeValue(null, attribute), "");
    }

    double number(String attribute) throws IOException {
        return parse(attribute, text(attribute));
    }

    double[] numbers(String attribute) throws IOException {
        String text = text(attribute).strip();
        String[] words = text.isEmpty() ? new String[0] : text.split("\\s+", -1);
        double[] numbers = new double[words.length];
        for (int i = 0; i < words.length; i++) {
            numbers[i] = parse(attribute, words[i]);
        }
        return numbers;
    }

    int index(String attribute) throws IOException {
        String text = text(attribute);
        try {
            int index = Integer.parseInt(text.strip());
            if (index >= 0) {
                return index;
            }
        } catch (NumberFormatException e) {
            throw wrong(attribute, text, "a whole number");
        }
        throw wrong(attribute, text, "0 or more");
    }

    int index(String attribute, int fallback) throws IOException {
        return text(attribute).isEmpty() ? fallback : index(attribute);
    }

    IOException error(String problem) {
        return MalformedSceneException.atLine(source.name(), in.getLocation().getLineNumber(), problem);
    }

    IOException wrong(String attribute, String text, String expected) {
        return error("'" + attribute + "' of <" + name() + "> should be " + expected + ", not '"
                + text.substring(0, Math.min(40, text.length())) + "'");
    }

    private double parse(String attribute, String text) throws IOException {
        try {
            return Numbers.parse(text.strip());
        } catch (NumberFormatException e) {
            throw wrong(attribute, text, "a number");
        }
    }

    private IOException damaged(XMLStreamException e) {
        if (e.getNestedException() instanceof InterruptedIOException cancelled) {
            return cancelled;
        }
        Location at = e.getLocation();
        String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
        return MalformedSceneException.atLine(
                source.name(), at == null ? 1 : at.getLineNumber(), "the XML is truncated or damaged: " + reason);
    }
}
