package org.vitrine.effects.captured;

import java.nio.ByteBuffer;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.effect.Style;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;
import org.vitrine.api.scene.Placement;

/** One choice of field, range and colour map, applied to a scene's meshes. */
final class Coloring {
    private static final int SAMPLES = 20_000;

    private record Made(Map<Object, Mesh> meshes) {}

    private final Style.Context context;
    private final String name;
    private final boolean byHeight;
    private final int component;
    private final ColorMap map;
    private final Span span;
    private final Made made;
    private final Material surface = PhysicalMaterial.of(Color.WHITE, 0, 0.8f);
    private final Material points = new ClassicMaterial().setDiffuse(Color.WHITE);

    Coloring(Style.Context context, List<Placement> placements, boolean asked) {
        this.context = context;
        List<Field> fields = fieldsOf(placements);
        name = choose(context.get(ColoringOptions.ARRAY), fields);
        boolean exists = fields.stream().anyMatch(field -> field.name().equals(name));
        byHeight = !exists && name.equals(ColoringOptions.HEIGHT);
        component = context.get(ColoringOptions.COMPONENT);
        map = context.get(ColoringOptions.MAP).map(ColorMap::named).orElse(ColorMap.VIRIDIS);
        span = typedSpan().orElseGet(() -> measure(placements, asked));
        made = context.cached(
                "meshes",
                List.of(name, component, map, span, new Vector3f(context.up())),
                Made.class,
                () -> new Made(new HashMap<>()));
        surface.setMap(MapSlot.BASE_COLOR, TextureMap.of(context.cached("map", map, Texture.class, map::texture)));
        surface.setDoubleSided(true);
        if (!exists && !byHeight) {
            context.warn("there is no field '" + name + "'; known: "
                    + Stream.concat(fields.stream().map(Field::name), Stream.of(ColoringOptions.HEIGHT))
                            .distinct()
                            .collect(Collectors.joining(", ")));
        } else if (context.get(ColoringOptions.LEGEND) && span.min() <= span.max()) {
            context.add(map.legend(name, span));
        }
    }

    static List<Field> fieldsOf(List<Placement> meshes) {
        return meshes.stream()
                .flatMap(placement -> placement.mesh().geometry().fields().stream())
                .toList();
    }

    /** Returns the name that was given or, with none, that of the first field that varies, or else the height's. */
    static String choose(String given, List<Field> fields) {
        return !given.isEmpty()
                ? given
                : fields.stream()
                        .filter(field -> field.max() > field.min())
                        .map(Field::name)
                        .findFirst()
                        .orElse(ColoringOptions.HEIGHT);
    }

    private Optional<Span> typedSpan() {
        try {
            return Span.parse(context.get(ColoringOptions.RANGE));
        } catch (IllegalArgumentException e) {
            context.warn(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** A few very bright returns would leave the rest of a cloud dark, so unasked it leaves out a fiftieth at each end. */
    private Span measure(List<Placement> placements, boolean whole) {
        DoubleStream values = placements.stream()
                .flatMapToDouble(placement -> {
                    Field field = fieldOf(placement);
                    if (field != null && whole && component < 0) {
                        return DoubleStream.of(field.min(), field.max());
                    }
                    int count = field != null
                            ? field.values().count()
                            : byHeight ? placement.mesh().geometry().vertexCount() : 0;
                    return IntStream.iterate(0, i -> i < count, i -> i + (whole ? 1 : 1 + count / SAMPLES))
                            .mapToDouble(values(placement, field));
                })
                .filter(Double::isFinite);
        if (whole) {
            DoubleSummaryStatistics all = values.summaryStatistics();
            return new Span(all.getMin(), all.getMax());
        }
        double[] sorted = values.sorted().toArray();
        return sorted.length == 0
                ? new Span(1, 0)
                : new Span(sorted[sorted.length / 50], sorted[sorted.length - 1 - sorted.length / 50]);
    }

    private @Nullable Field fieldOf(Placement placement) {
        return placement.mesh().geometry().fields().stream()
                .filter(field -> field.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    private IntToDoubleFunction values(Placement placement, @Nullable Field field) {
        Vector3f point = new Vector3f();
        double base = context.scene().origin().dot(new Vector3d(context.up()));
        return field == null
                ? i -> base + placement.position(i, point).dot(context.up())
                : component < 0 ? field::scalar : i -> field.get(i, component);
    }

    Placement apply(Placement placement) {
        Field field = fieldOf(placement);
        if ((field == null && !byHeight) || !placement.mesh().geometry().isReadable()) {
            return placement;
        }
        Mesh mesh = placement.mesh();
        return placement
                .withMesh(made.meshes.computeIfAbsent(
                        byHeight ? placement.path() : mesh, unused -> colored(mesh, field, values(placement, field))))
                .withMaterial(mesh.topology() == Topology.POINTS ? points : surface, null);
    }

    /** Surfaces look their colours up for each pixel, so that the map's order holds across a triangle. */
    private Mesh colored(Mesh mesh, @Nullable Field field, IntToDoubleFunction values) {
        boolean byPrimitive = field != null && field.domain() == Field.Domain.PRIMITIVE;
        int corners = mesh.topology().corners();
        Mesh base = byPrimitive ? separated(mesh) : mesh;
        IntToDoubleFunction shares =
                vertex -> span.share(values.applyAsDouble(byPrimitive ? (mesh.first() + vertex) / corners : vertex));
        int count = base.geometry().vertexCount();
        Geometry.Builder geometry =
                base.geometry().toBuilder().without(Geometry.COLOR).linearColors(false);
        if (corners == 1) {
            ByteBuffer colors = ByteBuffer.allocate(4 * count);
            for (int vertex = 0; vertex < count; vertex++) {
                colors.putInt(4 * vertex, Integer.rotateLeft(map.argb(shares.applyAsDouble(vertex)), 8));
            }
            geometry.attribute(
                    Geometry.COLOR,
                    Attribute.of(DataBuffer.wrap(colors), ComponentType.UNSIGNED_BYTE, 4, count)
                            .normalized());
        } else {
            float[] places = new float[2 * count];
            for (int vertex = 0; vertex < count; vertex++) {
                double share = shares.applyAsDouble(vertex);
                places[2 * vertex] = Double.isNaN(share) ? 0 : (float) share;
            }
            geometry.texCoords(places);
        }
        return Mesh.of(geometry.build(), base.topology())
                .withRange(base.first(), base.count())
                .withWidth(mesh.width());
    }

    /** Gives each primitive vertices of its own. */
    private static Mesh separated(Mesh mesh) {
        int corners = mesh.topology().corners();
        Geometry.Builder geometry = Geometry.builder();
        mesh.geometry().attributes().forEach((attribute, from) -> {
            int width = from.components();
            float[] values = new float[width * corners * mesh.primitiveCount()];
            for (int i = 0; i < values.length; i++) {
                values[i] = from.get(mesh.vertex(i / width / corners, i / width % corners), i % width);
            }
            geometry.attribute(attribute, Attribute.of(width, values));
        });
        return Mesh.of(
                geometry.build(), corners == 3 ? Topology.TRIANGLES : corners == 2 ? Topology.LINES : Topology.POINTS);
    }
}
