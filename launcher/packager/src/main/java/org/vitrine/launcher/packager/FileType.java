package org.vitrine.launcher.packager;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A kind of file that the desktop offers to open with Vitrine. */
record FileType(String mimeType, String description, List<String> suffixes) {
    /** Reads the list that Linux desktops get, so that there is one for all systems. Types with no suffix are left out. */
    static List<FileType> of(Path distribution) throws IOException {
        Path list = distribution.resolve("share/mime/packages/vitrine.xml");
        try {
            Element root = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(list.toFile())
                    .getDocumentElement();
            return elements(root, "mime-type")
                    .map(type -> new FileType(
                            type.getAttribute("type"),
                            elements(type, "comment").findFirst().orElseThrow().getTextContent(),
                            elements(type, "glob")
                                    .map(glob -> glob.getAttribute("pattern"))
                                    .filter(pattern -> pattern.matches("\\*\\.\\w+"))
                                    .map(pattern -> pattern.substring(2))
                                    .toList()))
                    .filter(type -> !type.suffixes.isEmpty())
                    .toList();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(list + ": " + e.getMessage(), e);
        }
    }

    private static Stream<Element> elements(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }
}
