package org.vitrine.tools.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.osgi.service.component.annotations.Component;
import org.vitrine.api.Color;
import org.vitrine.api.effect.Style;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.NeededFor;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.tool.Lengths;
import org.vitrine.api.tool.Mark;
import org.vitrine.api.tool.Reporter;
import org.vitrine.api.tool.Tool;
import org.vitrine.api.view.View;

/** Compares the two models of a scene: one over the other, or the second coloured by its distance from the first. */
@Component
@PluginName("compare")
@NeededFor(options = "compare")
public final class Compare implements Style, Tool, Reporter, OptionProvider {
    static final Option<String> MODE = Option.choice(
            "compare", "none", List.of("none", "overlay", "distance"), "Compare the two models of a scene.");
    private static final List<Color> RAMP = Stream.of(0xd9dee6, 0xfee08b, 0xfdae61, 0xf46d43, 0xd73027, 0xa50026)
            .map(Color::rgb)
            .toList();

    private record Work(CompletableFuture<Deviation> deviation) {}

    @Override
    public List<Option<?>> options() {
        return List.of(MODE);
    }

    @Override
    public boolean isEnabled(Options options) {
        return !options.get(MODE).equals("none");
    }

    @Override
    public Optional<String> member(Options options) {
        return isEnabled(options) ? Optional.of("compare") : Optional.empty();
    }

    @Override
    public Map<String, Object> report(Scene scene) {
        Deviation deviation = Deviation.of(Deviation.sides(scene, Placement.meshes(scene.root())));
        return new TreeMap<>(Map.of("largest", deviation.largest(), "mean", deviation.mean()));
    }

    @Override
    public UnaryOperator<Placement> begin(Context context) {
        List<List<Placement>> sides;
        try {
            sides = Deviation.sides(context.scene(), context.placements());
        } catch (IllegalArgumentException e) {
            context.warn(String.valueOf(e.getMessage()));
            return UnaryOperator.identity();
        }
        Set<NodePath> first = sides.get(0).stream().map(Placement::path).collect(Collectors.toSet());
        Material before = plain(Color.rgb(0x4c9bff).withAlpha(context.get(MODE).equals("overlay") ? 0.4f : 0.12f));
        Material after = plain(context.get(MODE).equals("overlay") ? Color.rgb(0xffa040) : Color.WHITE);
        Optional<Deviation> found =
                context.get(MODE).equals("overlay") ? Optional.empty() : context.await(work(context, sides).deviation);
        found.ifPresent(deviation -> {
            Lengths lengths = Lengths.of(context.scene());
            context.add(Mark.legend(
                    "Mean " + lengths.length(deviation.mean()),
                    IntStream.range(0, 64).mapToObj(i -> colorAt(i / 63f)).toList(),
                    Stream.of(0.0, 0.5, 1.0)
                            .map(share -> lengths.length(share * deviation.largest()))
                            .toList()));
        });
        Map<NodePath, Mesh> colored = new HashMap<>();
        return placement -> {
            if (!placement.hasMesh() || first.contains(placement.path())) {
                // Where the two agree, the older stays behind.
                return placement
                        .withMaterial(before, null)
                        .transformed(new Matrix4f()
                                .scaleAround(
                                        0.9995f,
                                        placement.bounds().center().x,
                                        placement.bounds().center().y,
                                        placement.bounds().center().z));
            }
            Placement plain = placement.withMaterial(after, null);
            return found.map(deviation -> plain.withMesh(
                            colored.computeIfAbsent(placement.path(), path -> colored(placement, deviation))))
                    .orElse(plain);
        };
    }

    private static Work work(Context context, List<List<Placement>> sides) {
        Object version = sides.stream()
                .map(side -> side.stream().map(Placement::path).toList())
                .toList();
        return context.cached(
                "deviation",
                version,
                Work.class,
                () -> new Work(CompletableFuture.supplyAsync(() -> Deviation.of(sides))));
    }

    private static Material plain(Color color) {
        Material material = PhysicalMaterial.of(color, 0, 0.7f);
        material.setDoubleSided(color.alpha() == 1);
        return material;
    }

    private static Mesh colored(Placement placement, Deviation deviation) {
        Mesh mesh = placement.mesh();
        float[] distances = deviation.distances().getOrDefault(placement.path(), new float[0]);
        float[] colors = new float[3 * mesh.geometry().vertexCount()];
        for (int vertex = 0; vertex < distances.length; vertex++) {
            Color color = colorAt((float) (distances[vertex] / deviation.largest()));
            colors[3 * vertex] = color.red();
            colors[3 * vertex + 1] = color.green();
            colors[3 * vertex + 2] = color.blue();
        }
        return Mesh.of(
                        mesh.geometry().toBuilder()
                                .attribute(Geometry.COLOR, Attribute.of(3, colors))
                                .linearColors(false)
                                .build(),
                        mesh.topology())
                .withRange(mesh.first(), mesh.count());
    }

    private static Color colorAt(float share) {
        float place = share > 0 ? Math.min(share, 0.9999f) * (RAMP.size() - 1) : 0;
        Color low = RAMP.get((int) place).scaled(1 - place % 1);
        Color high = RAMP.get((int) place + 1).scaled(place % 1);
        return Color.of(low.red() + high.red(), low.green() + high.green(), low.blue() + high.blue());
    }

    @Override
    public String title() {
        return "Compare models";
    }

    @Override
    public boolean isInUse(Options options) {
        return isEnabled(options);
    }

    @Override
    public Session open(View view) {
        return new Comparing(view);
    }
}
