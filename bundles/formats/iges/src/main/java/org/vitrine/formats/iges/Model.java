package org.vitrine.formats.iges;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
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
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.brep.Body;
import org.vitrine.formats.brep.Edge;
import org.vitrine.formats.brep.Tessellator;
import org.vitrine.formats.common.scene.Omissions;

/** Builds the scene of a file: its groups, its subfigures and their instances, and its bodies. */
final class Model {
    private static final int DEEPEST = 100;
    private static final Set<Integer> GROUP_FORMS = Set.of(1, 7, 14, 15);
    private final SceneSource source;
    private final Sections file;
    private final Tessellator tessellator;
    private final Omissions omissions;
    private final Map<Entry, Node> contents = new HashMap<>();
    private final Set<Entry> open = new HashSet<>();
    private boolean hasFaces;

    Model(SceneSource source, Sections file) {
        this.source = source;
        this.file = file;
        this.tessellator = new Tessellator(source);
        this.omissions = new Omissions(source);
    }

    Scene toScene() throws IOException {
        Node root = new Node();
        try {
            Set<Entry> top = new LinkedHashSet<>(file.entries());
            for (Entry entry : file.entries()) {
                hasFaces |= TrimmedSurfaces.reads(entry) || entry.type() == 510;
                members(entry).forEach(top::remove);
            }
            top.removeIf(Entry::isDependent);
            root.add(group(top, null));
        } catch (BadShapeException e) {
            throw new MalformedSceneException(source.name(), e.problem());
        }
        omissions.report();
        return tessellator.toScene(root, file.metersPerUnit());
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
        Body loose = new Body("", color, 1);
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
            parent.add(instance(entry.entry(1).text(2), entry.entry(1), matrix)
                    .setMaterial(color == null ? null : tessellator.material(color)));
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

    private Node instance(String name, Entry definition, Matrix4dc matrix) throws IOException {
        Node content = contents.get(definition);
        if (content == null) {
            if (!open.add(definition) || open.size() > DEEPEST) {
                throw new MalformedSceneException(source.name(), definition + " contains itself");
            }
            content = group(members(definition), definition.color(null));
            open.remove(definition);
            contents.put(definition, content);
        }
        return tessellator
                .tree()
                .place(new Node(Messages.printable(name)), matrix)
                .add(content);
    }
}
