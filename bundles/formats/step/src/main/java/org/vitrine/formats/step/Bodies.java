package org.vitrine.formats.step;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.scene.Node;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.brep.Body;
import org.vitrine.formats.brep.Edge;

/** Turns the items of a representation into bodies. */
final class Bodies {
    static final String[] SOLIDS = {
        "MANIFOLD_SOLID_BREP",
        "BREP_WITH_VOIDS",
        "FACETED_BREP",
        "SHELL_BASED_SURFACE_MODEL",
        "FACE_BASED_SURFACE_MODEL"
    };
    private static final Set<String> UNDRAWN = Set.of(
            "AXIS2_PLACEMENT_3D",
            "AXIS2_PLACEMENT_2D",
            "AXIS1_PLACEMENT",
            "CARTESIAN_POINT",
            "DIRECTION",
            "CARTESIAN_TRANSFORMATION_OPERATOR_3D",
            "DESCRIPTIVE_REPRESENTATION_ITEM",
            "MEASURE_REPRESENTATION_ITEM",
            "PLANE");
    private final Load load;
    private final Styles styles;
    private final boolean hasFaces;

    Bodies(Load load, Exchange file, Styles styles) {
        this.load = load;
        this.styles = styles;
        this.hasFaces = !file.all(SOLIDS).isEmpty();
    }

    static boolean isSolid(Entity item) {
        return item.is("MANIFOLD_SOLID_BREP") || Arrays.asList(SOLIDS).contains(item.type());
    }

    static boolean isTessellated(Entity item) {
        return item.is("TESSELLATED_SOLID") || item.is("TESSELLATED_SHELL") || Facets.reads(item);
    }

    /** Returns the node of an item, or null if it draws nothing. */
    @Nullable
    Node read(Entity item, Context context, @Nullable Color inherited) {
        if (UNDRAWN.contains(item.type())) {
            return null;
        }
        if (item.is("STYLED_ITEM") || item.type().matches(".*(ANNOTATION|TEXT|CALLOUT).*")) {
            load.omissions.add("annotations");
            return null;
        }
        boolean curves = item.is("GEOMETRIC_CURVE_SET") || item.is("GEOMETRIC_SET");
        if (curves && hasFaces) {
            load.omissions.add("sets of construction curves and points");
            return null;
        }
        try {
            Body body = new Body(
                    item.name(), curves ? styles.ofCurves(item) : styles.of(item, inherited), load.scale(context));
            Geometries geometries = new Geometries(context.radians());
            Topologies topologies = new Topologies(body, geometries, styles, load.tessellator);
            if (isSolid(item)) {
                shells(item).forEach(topologies::addShell);
            } else if (item.is("ADVANCED_FACE") || item.is("FACE_SURFACE")) {
                topologies.addFace(item, true, null);
            } else if (isTessellated(item)) {
                each(
                        Facets.reads(item)
                                ? List.of(item)
                                : item.values().list(1).entities().stream()
                                        .filter(Facets::reads)
                                        .toList(),
                        "face ",
                        face -> body.add(Facets.read(face, styles.of(face, null))));
            } else if (curves) {
                each(item.values().entities(), "curve ", curve -> body.add(Edge.of(geometries.curve(curve))));
            } else {
                throw item.unsupported();
            }
            return load.tessellator.add(body);
        } catch (BadShapeException e) {
            load.tessellator.leaveOut("shape " + item, e);
            return null;
        }
    }

    private static List<Entity> shells(Entity solid) {
        List<Entity> shells = solid.part("MANIFOLD_SOLID_BREP", 0).entities();
        if (solid.type().isEmpty() && solid.is("BREP_WITH_VOIDS")) {
            shells.addAll(solid.part("BREP_WITH_VOIDS", 0).entities());
        }
        return shells;
    }

    private void each(List<Entity> entities, String kind, Consumer<Entity> reader) {
        for (Entity entity : entities) {
            try {
                reader.accept(entity);
            } catch (BadShapeException e) {
                load.tessellator.leaveOut(kind + entity, e);
            }
        }
    }
}
