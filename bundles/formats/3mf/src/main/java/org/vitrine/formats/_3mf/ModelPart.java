package org.vitrine.formats._3mf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.vitrine.api.format.SceneSource;

/** One {@code .model} file of the package: its objects, and what it puts on the build plate. */
final class ModelPart {
    /** A use of an object, in the part at {@code path} or, if that is empty, in the part of the user. */
    record Use(String path, int object, Matrix4dc transform) {}

    /** An object, which has a mesh or components. */
    record Definition(String name, Optional<Assembly.Placed> mesh, List<Use> components) {}

    static final Map<String, Double> METERS = Map.of(
            "micron", 1e-6, "millimeter", 1e-3, "centimeter", 1e-2, "inch", 0.0254, "foot", 0.3048, "meter", 1.0);
    private static final List<String> KNOWN_EXTENSIONS =
            List.of("/core/", "/material/", "/production/", "/beamlattice/", "/slice/", "/trianglesets/");

    final Map<Integer, Definition> objects = new LinkedHashMap<>();
    final List<Use> build = new ArrayList<>();
    final double metersPerUnit;
    boolean namesObjects;

    private final SceneSource source;
    private final Xml xml;
    private final PropertyGroups properties;
    private final SlicerProject project;

    ModelPart(SceneSource source, SlicerProject project) throws IOException {
        this.project = project;
        this.source = source;
        this.xml = new Xml(source);
        this.properties = new PropertyGroups(source);
        if (!xml.nextChild(0) || !xml.name().equals("model")) {
            throw xml.error("expected <model>");
        }
        String unit =
                xml.text("unit").isEmpty() ? "millimeter" : xml.text("unit").toLowerCase(Locale.ROOT);
        Double meters = METERS.get(unit);
        if (meters == null) {
            source.warn("the unit '" + unit + "' is not known, and is taken as millimetres");
        }
        metersPerUnit = meters == null ? 1e-3 : meters;
        checkExtensions();
        while (xml.nextChild(1)) {
            if (xml.name().equals("build")) {
                readUses("item", build);
            } else if (xml.name().equals("resources")) {
                readResources();
            }
        }
    }

    private void checkExtensions() throws IOException {
        for (String prefix : xml.text("requiredextensions").split("\\s+", -1)) {
            String namespace = prefix.isEmpty() ? "/core/" : xml.namespaceOf(prefix);
            if (KNOWN_EXTENSIONS.stream().noneMatch(namespace::contains)) {
                throw xml.error("it requires the extension " + namespace + ", which is not supported");
            }
        }
    }

    private void readResources() throws IOException {
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            if (xml.name().equals("object")) {
                objects.put(xml.index("id"), readObject());
            } else {
                properties.read(xml);
            }
        }
    }

    private Definition readObject() throws IOException {
        int id = xml.index("id");
        String name = xml.text("name");
        namesObjects |= !name.isEmpty();
        int group = xml.index("pid", -1);
        int index = xml.index("pindex", 0);
        Optional<Assembly.Placed> mesh = Optional.empty();
        List<Use> components = new ArrayList<>();
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            if (xml.name().equals("mesh")) {
                mesh = Optional.of(new MeshReader(source, xml, properties, project, id, group, index).read());
            } else if (xml.name().equals("components")) {
                readUses("component", components);
            }
        }
        return new Definition(name, mesh, components);
    }

    private void readUses(String element, List<Use> uses) throws IOException {
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            if (xml.name().equals(element)) {
                uses.add(new Use(xml.text("path"), xml.index("objectid"), transform()));
                source.options().limits().checkNodes(source.name(), uses.size());
            }
        }
    }

    private Matrix4dc transform() throws IOException {
        double[] m = xml.numbers("transform");
        if (m.length == 0) {
            return new Matrix4d();
        } else if (m.length != 12 || !Arrays.stream(m).allMatch(value -> Float.isFinite((float) value))) {
            throw xml.wrong("transform", xml.text("transform"), "12 finite numbers");
        }
        return new Matrix4d(m[0], m[1], m[2], 0, m[3], m[4], m[5], 0, m[6], m[7], m[8], 0, m[9], m[10], m[11], 1);
    }
}
