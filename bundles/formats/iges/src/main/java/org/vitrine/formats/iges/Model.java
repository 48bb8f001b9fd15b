package org.vitrine.formats.iges;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Node;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.brep.Body;
import org.vitrine.formats.brep.Edge;
import org.vitrine.formats.brep.Tessellator;
import org.vitrine.formats.common.scene.Omissions;

/** Builds the nodes of a file: its groups, its subfigures and their instances, and its bodies. */
final class Model {
    private static final int EXTERNAL_REFERENCE = 416;
    private static final int INDEX_FORM = 12;
    private static final Set<Integer> GROUP_FORMS = Set.of(1, 7, 14, 15);
    private final Load load;
    private final SceneSource source;
    private final Sections file;
    private final Tessellator tessellator;
    private final Omissions omissions;
    private final Map<Entry, Node> contents = new HashMap<>();
    private final boolean hasFaces;
    private @Nullable Node whole;

    Model(Load load, SceneSource source, Sections file) throws MalformedSceneException {
        this.load = load;
        this.source = source;
        this.file = file;
        this.tessellator = load.tessellator;
        this.omissions = load.omissions;
        try {
            hasFaces = file.entries().stream().anyMatch(entry -> TrimmedSurfaces.reads(entry) || entry.type() == 510);
        } catch (BadShapeException e) {
            throw new MalformedSceneException(source.name(), e.problem());
        }
    }

    double metersPerUnit() {
        return file.metersPerUnit();
    }

    /** Returns the unnamed node of all that the file shows. */
    Node whole() throws IOException {
        if (whole == null) {
            load.enter(this, source, "the file");
            try {
                Set<Entry> top = new LinkedHashSet<>(file.entries());
                for (Entry entry : file.entries()) {
                    members(entry).forEach(top::remove);
                    if (entry.type() == 408 && file.has(entry.integer(1))) {
                        top.remove(entry.entry(1));
                    }
                }
                top.removeIf(Entry::isDependent);
                whole = group(top, null);
            } catch (BadShapeException e) {
                throw new MalformedSceneException(source.name(), e.problem());
            }
            load.leave(this);
        }
        return whole;
    }

    private static boolean isGroup(Entry entry) {
        return entry.type() == 402 && GROUP_FORMS.contains(entry.form());
    }

    private static List<Entry> members(Entry entry) {
        return entry.type() == 308 ? entry.entries(3) : isGroup(entry) ? entry.entries(1) : List.of();
    }

    /** Returns an unnamed node, in which the loose faces and curves are one body. */
    private Node group(Collection<Entry> entries, @Nullable Color color) throws IOException {
        Node node = new Node();
        Body loose = Body.ofLooseFaces(color);
        node.add(tessellator.add(loose));
        for (Entry entry : entries) {
            source.progress(0.2);
            try {
                if (!entry.isBlanked()) {
                    add(entry, node, loose);
                }
            } catch (BadShapeException e) {
                tessellator.leaveOut(entry.toString(), e);
            }
        }
        return node;
    }

    private void add(Entry entry, Node parent, Body loose) throws IOException {
        int type = entry.type();
        if (TrimmedSurfaces.reads(entry)) {
            loose.add(TrimmedSurfaces.read(entry, new Matrix4d(), null));
        } else if (type == 186 || type == 514) {
            Body body = new Body(entry.label(), entry.color(null), 1);
            new Solid(body, entry.matrix(new Matrix4d()), tessellator).add(entry);
            parent.add(tessellator.add(body));
        } else if (isGroup(entry)) {
            parent.add(instance(entry.label(), entry, entry.matrix(new Matrix4d())));
        } else if (type == 408) {
            Matrix4d matrix = entry.matrix(new Matrix4d())
                    .translate(entry.point(2))
                    .scale(entry.number(5) == 0 ? 1 : entry.number(5));
            Color color = entry.color(null);
            parent.add(instance(nameOf(entry.entry(1)), entry.entry(1), matrix)
                    .setMaterial(color == null ? null : tessellator.material(color)));
        } else if (type == EXTERNAL_REFERENCE) {
            parent.add(instance(nameOf(entry), entry, entry.matrix(new Matrix4d())));
        } else if (CurveEntities.TYPES.contains(type) && !hasFaces) {
            loose.add(Edge.of(CurveEntities.read(entry, new Matrix4d())));
        } else if (CurveEntities.TYPES.contains(type) || type == 116) {
            omissions.add("construction curves and points");
        } else if (type >= 200 && type < 300) {
            omissions.add("annotations");
        } else if ((type >= 100 && type < 200 && type != 123 && type != 124) || (type > 410 && type != 422)) {
            omissions.add("entities of type " + type);
        }
    }

    private static String nameOf(Entry definition) {
        return definition.text(
                definition.type() == EXTERNAL_REFERENCE && definition.text(2).isEmpty() ? 1 : 2);
    }

    private Node instance(String name, Entry definition, Matrix4dc matrix) throws IOException {
        return tessellator
                .tree()
                .place(new Node(Messages.printable(name)), matrix)
                .add(content(definition));
    }

    private Node content(Entry definition) throws IOException {
        Node content = contents.get(definition);
        if (content == null) {
            load.enter(definition, source, definition.toString());
            try {
                content = definition.type() == EXTERNAL_REFERENCE
                        ? external(definition)
                        : group(
                                definition.type() == 308 || isGroup(definition)
                                        ? members(definition)
                                        : List.of(definition),
                                definition.color(null));
            } finally {
                load.leave(definition);
            }
            contents.put(definition, content);
        }
        return content;
    }

    /** Form 1 names a whole file, and forms 0 and 2 a file and an entry of its index. The others name a library. */
    private Node external(Entry reference) throws IOException {
        if (reference.form() > 2) {
            throw new BadShapeException("it refers to '" + Messages.printable(nameOf(reference)) + "' in a library");
        }
        Model other = load.external(source, reference.text(1)).orElse(null);
        if (other == null) {
            return new Node();
        }
        return tessellator
                .tree()
                .place(new Node(), new Matrix4d().scaling(other.metersPerUnit() / metersPerUnit()))
                .add(reference.form() == 1 ? other.whole() : other.indexed(reference.text(2)));
    }

    private Node indexed(String name) throws IOException {
        for (Entry index : file.entries()) {
            for (int i = 0; index.type() == 402 && index.form() == INDEX_FORM && i < index.count(1); i++) {
                if (index.text(2 + 2 * i).equals(name)) {
                    return content(index.entry(3 + 2 * i));
                }
            }
        }
        throw new BadShapeException(source.name() + " has nothing named '" + Messages.printable(name) + "'");
    }
}
