package org.vitrine.formats.step;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.common.scene.Omissions;

/** The colours that styled items give to solids, shells, faces and curves. */
final class Styles {
    private static final int DEEPEST = 10;
    private static final Map<String, Integer> NAMED = Map.of(
            "red", 0xFF0000, "green", 0x00FF00, "blue", 0x0000FF, "yellow", 0xFFFF00, "magenta", 0xFF00FF, "cyan",
            0x00FFFF, "black", 0, "white", 0xFFFFFF);
    private final Map<Entity, Color> surfaces = new HashMap<>();
    private final Map<Entity, Color> curves = new HashMap<>();

    Styles(Exchange file, Omissions omissions) {
        for (Entity styled : file.all("STYLED_ITEM", "OVER_RIDING_STYLED_ITEM")) {
            try {
                read(styled.values());
            } catch (BadShapeException e) {
                omissions.add("damaged styles");
            }
        }
        file.all("CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM")
                .forEach(unused -> omissions.add("colours of single instances"));
    }

    /** Returns the colour of an item's surfaces, or else the one that it inherits. */
    @Nullable
    Color of(Entity item, @Nullable Color inherited) {
        return surfaces.getOrDefault(item, inherited);
    }

    @Nullable
    Color ofCurves(Entity item) {
        return curves.get(item);
    }

    private void read(Values styled) {
        if (!styled.isEntity(2)) {
            return;
        }
        for (Entity assignment : styled.list(1).entities()) {
            for (Entity style : assignment.values().list(0).entities()) {
                boolean front = style.is("SURFACE_STYLE_USAGE")
                        && !(style.values().text(0).equals("NEGATIVE") && surfaces.containsKey(styled.entity(2)));
                Color color = front || style.is("CURVE_STYLE") ? colorBelow(style) : null;
                if (color != null) {
                    (front ? surfaces : curves).put(styled.entity(2), color);
                }
            }
        }
    }

    /** Exporters choose among several chains of entities, which all end in a colour and perhaps a transparency. */
    private static @Nullable Color colorBelow(Entity style) {
        Color color = null;
        float alpha = 1;
        Set<Entity> level = Set.of(style);
        for (int depth = 0; depth < DEEPEST; depth++) {
            Set<Entity> next = new LinkedHashSet<>();
            for (Entity entity : level) {
                switch (entity.type()) {
                    case "COLOUR_RGB" -> color = Color.of(share(entity, 1), share(entity, 2), share(entity, 3));
                    case "DRAUGHTING_PRE_DEFINED_COLOUR" ->
                        color = Color.rgb(
                                NAMED.getOrDefault(entity.values().text(0).toLowerCase(Locale.ROOT), 0xCCCCCC));
                    case "SURFACE_STYLE_TRANSPARENT" -> alpha = 1 - share(entity, 0);
                    case "", "SURFACE_STYLE_BOUNDARY", "SURFACE_STYLE_PARAMETER_LINE", "SURFACE_STYLE_SILHOUETTE" -> {}
                    default -> next.addAll(entity.values().entities());
                }
            }
            level = next;
        }
        return color == null ? null : color.withAlpha(alpha);
    }

    private static float share(Entity entity, int index) {
        return (float) Math.max(0, Math.min(1, entity.values().number(index)));
    }
}
