package org.vitrine.formats.dxf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.SceneSource;
import org.vitrine.formats.common.mesh.MeshData;

/** What a file holds: its unit, layers and blocks, and the entities of its model space and paper space. */
final class Drawing {
    /** A layer that is off hides its own entities; a frozen one also hides the whole of each block inserted on it. */
    record Layer(String name, int ink, boolean off, boolean frozen, String lineType) {}

    private static final double SURVEY_FOOT = 1200.0 / 3937;
    /** By the number that {@code $INSUNITS} gives. */
    private static final double[] METERS = {
        0,
        0.0254,
        0.3048,
        1609.344,
        1e-3,
        1e-2,
        1,
        1e3,
        2.54e-8,
        2.54e-5,
        0.9144,
        1e-10,
        1e-9,
        1e-6,
        0.1,
        10,
        100,
        1e9,
        149_597_870_700.0,
        9.4607304725808e15,
        3.0856775815e16,
        SURVEY_FOOT,
        SURVEY_FOOT / 12,
        3 * SURVEY_FOOT,
        5280 * SURVEY_FOOT
    };

    private final Groups file;
    private final Entities entities;
    private final Map<String, Layer> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Block> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> dashed = new HashSet<>();
    private final Block model = new Block(new Vector3d());
    private final Block paper = new Block(new Vector3d());
    private @Nullable Block open;
    private String section = "";
    private boolean complete;
    private double metersPerUnit;

    Drawing(SceneSource source, Groups file) throws IOException {
        this.file = file;
        this.entities = new Entities(source, file);
        Entity entity;
        while ((entity = entities.take()) != null && !entity.type().equals("EOF")) {
            read(entity);
        }
        if (entity == null && !complete) {
            throw file.error(file.offset(), "the file is truncated: it ends before its entities do");
        } else if (entity == null) {
            source.warn("the file does not end with EOF, so it may be truncated");
        }
    }

    private void read(Entity entity) throws IOException {
        switch (entity.type()) {
            case "SECTION" -> {
                section = entity.text(2).toUpperCase(Locale.ROOT);
                open = null;
                entity.split(9).forEach(this::setVariable);
            }
            case "ENDSEC" -> {
                complete |= section.equals("ENTITIES");
                section = "";
            }
            case "LAYER" ->
                layers.put(
                        entity.text(2),
                        new Layer(
                                entity.text(2),
                                Ink.of(entity, Ink.FOREGROUND),
                                entity.integer(62) < 0,
                                entity.flag(1),
                                entity.text(6)));
            case "LTYPE" -> {
                if (entity.integer(73) > 1) {
                    dashed.add(entity.text(2).toUpperCase(Locale.ROOT));
                }
            }
            case "BLOCK" -> openBlock(entity);
            case "ENDBLK" -> open = null;
            case "SPATIAL_FILTER" -> model.omit("clipping boundaries of blocks");
            default -> {
                if (open != null || section.equals("ENTITIES")) {
                    draw(entity, open != null ? open : entity.integer(67) == 1 ? paper : model);
                }
            }
        }
    }

    private void setVariable(Entity variable) {
        if (variable.text(9).equals("$INSUNITS") && MeshData.isIndex(variable.integer(70), METERS.length)) {
            metersPerUnit = METERS[variable.integer(70)];
        } else if (variable.text(9).equals("$DWGCODEPAGE")) {
            entities.setCodePage(variable.text(3));
        }
    }

    private void openBlock(Entity entity) {
        Block block = entity.text(2).matches("(?i)[*$]Model_Space") ? model : new Block(entity.point(10));
        if (entity.flag(4)) {
            block.omit(
                    "external references such as '" + entity.text(entity.text(1).isEmpty() ? 2 : 1) + "'");
        }
        blocks.put(entity.text(2), block);
        open = block;
    }

    private void draw(Entity entity, Block block) throws IOException {
        List<Entity> vertices = new ArrayList<>(0);
        while (entity.type().equals("POLYLINE") && entities.isAt("VERTEX")) {
            vertices.add(Objects.requireNonNull(entities.take()));
        }
        if (entity.integer(60) == 0 && !entities.hasEnded()) {
            new Figures(file, block).draw(entity, vertices);
            if (!dashed.isEmpty() && dashed.contains(lineType(entity).toUpperCase(Locale.ROOT))) {
                block.omit("dash patterns of lines");
            }
        }
    }

    private String lineType(Entity entity) {
        String own = entity.text(6);
        return own.isEmpty() || own.equalsIgnoreCase("ByLayer")
                ? layer(entity.text(8)).lineType()
                : own;
    }

    /** Returns a layer by its name in any letter case. One that the table lacks is on, and has the foreground colour. */
    Layer layer(String name) {
        return layers.computeIfAbsent(name, unused -> new Layer(name, Ink.FOREGROUND, false, false, ""));
    }

    @Nullable
    Block block(String name) {
        return blocks.get(name);
    }

    Block model() {
        return model;
    }

    Block paper() {
        return paper;
    }

    /** Returns 0 if the drawing declares no unit. */
    double metersPerUnit() {
        return metersPerUnit;
    }

    IOException error(int offset, String problem) {
        return file.error(offset, problem);
    }
}
