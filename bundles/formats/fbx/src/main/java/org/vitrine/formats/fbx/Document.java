package org.vitrine.formats.fbx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.format.UnsupportedSceneException;
import org.vitrine.formats.common.scene.Omissions;
import org.vitrine.formats.common.text.Encodings;
import org.vitrine.formats.common.text.TextBytes;

/** The objects of a file, connected. Version 7 identifies them by number, and version 6 by class and name. */
final class Document {
    private static final int OLDEST = 6000;
    private static final int FIRST_WITH_NUMBERS = 7000;
    private static final int FIRST_UNKNOWN = 8000;
    private static final double TICKS_PER_SECOND = 46_186_158_000.0;
    private static final double NEWER_TICKS_PER_SECOND = 141_120_000.0;
    /** Binary files write {@code Class::Name} as the name, these two bytes and the class. */
    private static final String BINARY_SEPARATOR = "\0\1";

    private final SceneSource source;
    private final @Nullable TextBytes text;
    private final Element top;
    private final int version;
    private final Map<Object, FbxObject> byId = new HashMap<>();
    private final List<FbxObject> objects = new ArrayList<>();
    private final Omissions omissions;
    private final FbxObject root = new FbxObject(Element.ABSENT, "", "", new Properties(Element.ABSENT, null));

    private Document(SceneSource source, @Nullable TextBytes text, Element top, int version) {
        this.source = source;
        this.text = text;
        this.top = top;
        this.version = version;
        this.omissions = new Omissions(source);
    }

    static Document read(SceneSource source) throws IOException {
        String head = Encodings.head(source.head());
        if (head.startsWith(BinaryParser.MAGIC)) {
            BinaryParser parser = new BinaryParser(source);
            checkVersion(source, parser.version());
            return new Document(source, null, parser.parse(), parser.version()).connect();
        }
        Matcher stated = Pattern.compile("FBXVersion:\\s*(\\d{4})").matcher(head);
        Matcher comment = Pattern.compile("; FBX (\\d)\\.(\\d)").matcher(head);
        int version = stated.find()
                ? Integer.parseInt(stated.group(1))
                : comment.find() ? 100 * Integer.parseInt(comment.group(1) + comment.group(2)) : 7400;
        checkVersion(source, version);
        TextBytes text = new TextBytes(source);
        return new Document(source, text, new TextParser(text).parse(), version).connect();
    }

    private static void checkVersion(SceneSource source, int version) throws IOException {
        if (version < 1000 || version > 9999) {
            throw new MalformedSceneException(
                    source.name(), "the header is damaged: " + version + " is no version of FBX");
        } else if (version < OLDEST || version >= FIRST_UNKNOWN) {
            throw new UnsupportedSceneException(
                    source.name(), "FBX version " + version + " cannot be read; export it as FBX 2006 or later");
        }
    }

    private Document connect() throws IOException {
        for (String section : List.of("Objects", "Connections")) {
            if (!top.child(section).exists()) {
                throw new MalformedSceneException(
                        source.name(), "the file has no '" + section + "' section, so it may be truncated");
            }
        }
        Map<String, Map<String, Properties>> templates = new HashMap<>();
        for (Element type : top.child("Definitions").children("ObjectType")) {
            for (Element template : type.children("PropertyTemplate")) {
                templates
                        .computeIfAbsent(type.text(0), unused -> new HashMap<>())
                        .put(template.text(0).replaceFirst("^K?Fbx", ""), new Properties(template, null));
            }
        }
        byId.put(isLegacy() ? "Model::Scene" : (Object) 0L, root);
        for (Element element : top.child("Objects").children()) {
            add(element, templates.getOrDefault(element.name(), Map.of()));
        }
        for (Element link : top.child("Connections").children()) {
            // "PO" and "PP" name a property of the first object too, which moves the second along.
            int second = link.text(0).startsWith("P") ? 3 : 2;
            FbxObject from = byId.get(id(link, 1));
            FbxObject to = byId.get(id(link, second));
            if (from != null && to != null && second == 2) {
                from.connectTo(to, link.text(3));
            }
        }
        return this;
    }

    private void add(Element element, Map<String, Properties> templates) {
        int named = isLegacy() ? 0 : 1;
        String whole = qualified(element.text(named));
        String subtype = element.text(named + 1);
        // One template serves a whole class, but attributes differ too much: a light's would not suit a camera.
        Properties template = element.name().equals("NodeAttribute")
                ? templates.get(subtype)
                : templates.values().stream().findFirst().orElse(null);
        int separator = whole.indexOf("::");
        FbxObject object = new FbxObject(
                element,
                separator < 0 ? whole : whole.substring(separator + 2),
                subtype,
                new Properties(element, template));
        objects.add(object);
        byId.putIfAbsent(id(element, 0), object);
    }

    private Object id(Element element, int index) {
        return index < element.values().size() && element.values().get(index) instanceof Long number
                ? number
                : qualified(element.text(index));
    }

    private static String qualified(String name) {
        int separator = name.indexOf(BINARY_SEPARATOR);
        return separator < 0 ? name : name.substring(separator + 2) + "::" + name.substring(0, separator);
    }

    SceneSource source() {
        return source;
    }

    Omissions omissions() {
        return omissions;
    }

    int version() {
        return version;
    }

    /** Tells whether the file is of version 6, where a model holds its own mesh, camera or light. */
    boolean isLegacy() {
        return version < FIRST_WITH_NUMBERS;
    }

    boolean isText() {
        return text != null;
    }

    Element section(String name) {
        return top.child(name);
    }

    /** Returns the object that top-level models are connected to. */
    FbxObject root() {
        return root;
    }

    List<FbxObject> objects(String kind) {
        return objects.stream().filter(object -> object.is(kind)).toList();
    }

    /** Returns the object that an element's first value names. */
    @Nullable
    FbxObject named(Element element) {
        return byId.get(id(element, 0));
    }

    Properties settings() {
        Element settings = isLegacy() ? top.child("Objects").child("GlobalSettings") : Element.ABSENT;
        return new Properties(settings.exists() ? settings : top.child("GlobalSettings"), null);
    }

    /** Returns the name of the program that wrote the file. */
    String creator() {
        return top.child("FBXHeaderExtension").child("Creator").text(0) + " "
                + top.child("Creator").text(0);
    }

    double ticksPerSecond() {
        Element header = top.child("FBXHeaderExtension");
        boolean newer = header.child("FBXHeaderVersion").number(0, 0) >= 1004
                && header.child("OtherFlags").child("TCDefinition").number(0, 127) != 127;
        return newer ? NEWER_TICKS_PER_SECOND : TICKS_PER_SECOND;
    }

    IOException error(Element at, String problem) {
        return text == null
                ? MalformedSceneException.atOffset(source.name(), at.offset(), problem)
                : text.error(at.offset(), problem);
    }
}
