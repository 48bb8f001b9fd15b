package org.vitrine.operations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.vitrine.api.format.Messages;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.option.Options;
import org.vitrine.api.scene.Axes;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneFacts;
import org.vitrine.api.tool.Lengths;
import org.vitrine.api.tool.Reporter;

/** The facts of a scene, for a program or for a person. */
public final class Description {
    private final Scene scene;
    private final SceneFacts facts;
    private final Map<String, Map<String, Object>> reports = new TreeMap<>();

    /** Reads every vertex, so the scene must not change meanwhile. */
    public Description(Scene scene) {
        this.scene = scene;
        this.facts = SceneFacts.of(scene);
    }

    /** Returns the reporters that are installed now. */
    public static List<Reporter> reporters(BundleContext context) {
        try {
            return context.getServiceReferences(Reporter.class, null).stream()
                    .sorted()
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (InvalidSyntaxException noFilter) {
            throw new IllegalStateException(noFilter);
        }
    }

    /** Adds the reports that the options ask for. */
    public Description with(List<Reporter> reporters, Options options) {
        reporters.forEach(
                reporter -> reporter.member(options).ifPresent(name -> reports.put(name, reporter.report(scene))));
        return this;
    }

    /** Adds the members that follow {@code file} in {@code --info --json}. */
    public JsonObject addTo(JsonObject json) {
        json.put("format", scene.format());
        counts().forEach(json::put);
        json.put("bounds", new JsonObject().put("min", list(facts.min())).put("max", list(facts.max())))
                .put("area", facts.area())
                .put("warnings", scene.warnings())
                .put("up", Axes.name(scene.up()))
                .put("unit", scene.metersPerUnit().orElse(Double.NaN))
                .put(
                        "fields",
                        facts.fields().values().stream()
                                .map(parts -> new JsonObject()
                                        .put("name", parts.get(0).name())
                                        .put("components", parts.get(0).components())
                                        .put("min", min(parts))
                                        .put("max", max(parts)))
                                .toList());
        reports.forEach((name, entries) -> {
            JsonObject member = new JsonObject();
            entries.forEach(member::put);
            json.put(name, member);
        });
        return json;
    }

    private static double min(List<Field> parts) {
        return parts.stream().mapToDouble(Field::min).min().orElseThrow();
    }

    private static double max(List<Field> parts) {
        return parts.stream().mapToDouble(Field::max).max().orElseThrow();
    }

    public String text(String title) {
        Map<String, Object> rows = new LinkedHashMap<>();
        rows.put("format", scene.format());
        rows.putAll(counts());
        rows.put("bounds", exact(facts.min()) + " to " + exact(facts.max()));
        Vector3d size = facts.max().sub(facts.min());
        rows.put("size", rounded(size.x) + " x " + rounded(size.y) + " x " + rounded(size.z));
        rows.put("area", rounded(facts.area()));
        rows.put("up", Axes.name(scene.up()));
        scene.metersPerUnit().ifPresent(meters -> rows.put("unit", rounded(meters) + " m"));
        facts.fields()
                .forEach((name, parts) -> rows.put(
                        "field " + Messages.printable(name), rounded(min(parts)) + " to " + rounded(max(parts))));
        reports.values()
                .forEach(entries -> entries.forEach((name, value) -> rows.put(
                        name.replaceAll("(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT),
                        value instanceof Double number
                                ? number.isNaN() ? "none" : rounded(number)
                                : Messages.printable(value.toString()))));
        StringBuilder text = new StringBuilder(Messages.printable(title));
        rows.forEach((name, value) -> text.append("\n  %-11s %s".formatted(name, value)));
        return text.toString();
    }

    /** Writes a number to the precision of a float. */
    public static String rounded(double value) {
        return Lengths.digits(value, 7);
    }

    /** Writes a point as X,Y,Z, keeping the millimetres of map coordinates. */
    public static String exact(Vector3dc point) {
        return Lengths.exact(point);
    }

    private Map<String, Number> counts() {
        Map<String, Number> counts = new LinkedHashMap<>();
        counts.put("triangles", facts.triangles());
        counts.put("lines", facts.lines());
        counts.put("points", facts.points());
        counts.put("vertices", facts.vertices());
        counts.put("nodes", facts.nodes());
        counts.put("materials", facts.materials());
        counts.put("textures", facts.textures());
        counts.put("animations", facts.animations());
        return counts;
    }

    private static List<Double> list(Vector3dc point) {
        return List.of(point.x(), point.y(), point.z());
    }
}
