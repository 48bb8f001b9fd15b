package org.vitrine.formats.common.data;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;

/** An element of a small XML document, without namespaces. Entities and external files are never read. */
public record Tag(String name, Map<String, String> attributes, List<Tag> children, StringBuilder text) {
    /** Reads a document from a heap buffer. Where it stops in the tag {@code last}, that one's content is not read. */
    public static Tag parse(SceneSource source, ByteBuffer xml, String last) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        Deque<Tag> open = new ArrayDeque<>(List.of(named("")));
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(StandardCharsets.UTF_8
                    .decode(xml)
                    .toString()
                    .replace("\uFEFF", "")
                    .stripLeading()));
            while (!(open.size() > 1 && open.getFirst().name.equals(last))) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    Tag tag = named(reader.getLocalName());
                    for (int i = 0; i < reader.getAttributeCount(); i++) {
                        tag.attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
                    }
                    open.getFirst().children.add(tag);
                    open.push(tag);
                    source.options().limits().checkNesting(source.name(), open.size());
                } else if (event == XMLStreamConstants.END_ELEMENT && open.pop() != null && open.size() == 1) {
                    break;
                } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                    open.getFirst()
                            .text
                            .append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                }
            }
        } catch (XMLStreamException | RuntimeException e) {
            throw new MalformedSceneException(
                    source.name(),
                    "the XML is damaged or truncated: "
                            + String.valueOf(e.getMessage()).replace('\n', ' '));
        }
        return open.getLast().children.get(0);
    }

    private static Tag named(String name) {
        return new Tag(name, new HashMap<>(), new ArrayList<>(), new StringBuilder());
    }

    /** Returns the first child of a name, or an empty tag without a name. */
    public Tag child(String wanted) {
        return children(wanted).stream().findFirst().orElseGet(() -> named(""));
    }

    public List<Tag> children(String wanted) {
        return children.stream().filter(child -> child.name.equals(wanted)).toList();
    }

    public boolean exists() {
        return !name.isEmpty();
    }

    public String get(String attribute, String otherwise) {
        return attributes.getOrDefault(attribute, otherwise);
    }
}
