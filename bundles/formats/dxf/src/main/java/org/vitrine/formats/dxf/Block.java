package org.vitrine.formats.dxf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3dc;
import org.vitrine.api.geometry.Topology;

/** A named group of entities in coordinates of its own, or the model space or paper space of a drawing. */
final class Block {
    private final Vector3dc base;
    private final Map<List<Object>, Shapes> shapes = new LinkedHashMap<>();
    private final List<Insert> inserts = new ArrayList<>();
    private final List<String> omissions = new ArrayList<>();

    /** Takes the point of the block that lands on the place of an insert. */
    Block(Vector3dc base) {
        this.base = base;
    }

    Vector3dc base() {
        return base;
    }

    Shapes shapes(Style style, Topology topology) {
        return shapes.computeIfAbsent(
                List.of(style.layer(), style.ink(), style.opacity(), topology), unused -> new Shapes(style, topology));
    }

    Collection<Shapes> shapes() {
        return shapes.values();
    }

    void add(Insert insert) {
        inserts.add(insert);
    }

    List<Insert> inserts() {
        return inserts;
    }

    /** Notes something that is left out, which is worth a warning only if the block is shown. */
    void omit(String things) {
        omissions.add(things);
    }

    List<String> omissions() {
        return omissions;
    }
}
