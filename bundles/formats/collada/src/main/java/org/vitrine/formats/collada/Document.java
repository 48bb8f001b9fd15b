package org.vitrine.formats.collada;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.scene.Omissions;
import org.vitrine.formats.common.text.TextBytes;

/** The elements of a file, and the way from a reference to the one that it names. */
final class Document {
    private final SceneSource source;
    private final TextBytes text;
    private final Element root;
    private final Omissions omissions;
    private final String tool;
    /** Keyed by element name and id, because exporters give one id to elements of different kinds. */
    private final Map<String, Map<String, Element>> byId = new HashMap<>();

    /** By input, the source of its id in the same mesh, skin or animation. Some exporters use the same ids in each. */
    private final Map<Element, Element> sourceBeside = new HashMap<>();

    Document(SceneSource source) throws IOException {
        this.source = source;
        text = new TextBytes(source);
        root = new XmlParser(text).parse();
        if (!root.is("COLLADA")) {
            throw error(root, "expected <COLLADA>, but found <" + root.name() + ">");
        }
        omissions = new Omissions(source);
        StringBuilder tools = new StringBuilder();
        for (Element contributor : root.child("asset").children("contributor")) {
            tools.append(contributor.child("authoring_tool").text()).append(' ');
        }
        tool = tools.toString();
        index(root);
    }

    private void index(Element element) {
        String id = element.get("id");
        if (!id.isEmpty()) {
            byId.computeIfAbsent(element.name(), unused -> new HashMap<>()).putIfAbsent(id, element);
        }
        for (Element child : element.children()) {
            index(child);
        }
        Map<String, Element> sources = new HashMap<>(0);
        element.children("source").forEach(one -> sources.putIfAbsent("#" + one.get("id"), one));
        for (Element user : sources.isEmpty() ? List.<Element>of() : element.children()) {
            user.children("input")
                    .forEach(input ->
                            sourceBeside.put(input, sources.getOrDefault(input.get("source"), Element.ABSENT)));
        }
    }

    SceneSource source() {
        return source;
    }

    Omissions omissions() {
        return omissions;
    }

    Element root() {
        return root;
    }

    /** Returns the names of the programs that wrote the file. */
    String tool() {
        return tool;
    }

    /** Tells whether Blender's own exporter wrote the file. The script that came before it says "Blender v:249". */
    boolean isFromBlender() {
        return tool.contains("Blender") && !tool.contains("Blender v:");
    }

    /** Returns the elements of a kind from all libraries of a name. */
    List<Element> library(String library, String kind) {
        List<Element> found = new ArrayList<>();
        root.children(library).forEach(one -> found.addAll(one.children(kind)));
        return found;
    }

    /** Returns the element of a kind that {@code #id} or a bare id names, or {@link Element#ABSENT}. */
    Element find(String kind, String reference) {
        Map<String, Element> ids = byId.getOrDefault(kind, Map.of());
        String id = reference.startsWith("#") ? reference.substring(1) : reference;
        Element found = ids.get(id);
        return found != null ? found : ids.getOrDefault(id.replace("%20", " ").strip(), Element.ABSENT);
    }

    /** Finds as {@link #find} does, and warns if there is no such element. */
    Element follow(String kind, String reference) {
        Element found = find(kind, reference);
        if (!found.exists()) {
            source.warn("the " + kind + " '" + reference + "' is left out because "
                    + (reference.indexOf('#') > 0 ? "it is in another file" : "the file does not hold it"));
        }
        return found;
    }

    /** Returns the source of an element's input that has a meaning, such as "POSITION"; an empty one if none has. */
    Source input(Element owner, String semantic) {
        return new Source(this, sourceOf(owner.child("input", "semantic", semantic)));
    }

    /** Returns the {@code <source>} that an input names, or {@link Element#ABSENT}. */
    Element sourceOf(Element input) {
        Element beside = sourceBeside.getOrDefault(input, Element.ABSENT);
        return beside.exists() || !input.exists() ? beside : follow("source", input.get("source"));
    }

    IOException error(Element at, String problem) {
        return text.error(at.offset(), problem);
    }
}
