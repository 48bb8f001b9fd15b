package org.vitrine.formats._3mf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.Material;
import org.vitrine.api.scene.Node;
import org.vitrine.formats.common.text.Encodings;

/**
 * What Bambu Studio, OrcaSlicer and PrusaSlicer keep beside the model: which volumes are printed, in which filament,
 * and the filaments' colours. A plain 3MF has none of it. Damage here costs a warning, never the model.
 */
final class SlicerProject {
    /** What a slicer does with a volume. */
    enum Role {
        PRINTED,
        /** Is cut out of the others. */
        NEGATIVE,
        /** Marks where other settings or supports apply. */
        MODIFIER
    }

    /**
     * An object, or one of its volumes.
     *
     * @param key the object that Bambu stores the volume as, or the triangle at which Prusa starts it
     * @param filament from 1; 0 leaves the choice to the object
     */
    record Entry(int key, String name, Role role, int filament, List<Entry> volumes) {}

    private static final Pattern COLOR = Pattern.compile("#(\\p{XDigit}{6})");
    private static final Pattern BAMBU_COLORS = Pattern.compile("\"filament_colour\"\\s*:\\s*\\[([^]]*)]");
    private static final int MOST_SETTINGS_BYTES = 16 << 20;

    private final SceneSource archive;
    private final Map<Integer, Entry> objects = new HashMap<>();
    private final List<@Nullable Material> filaments = new ArrayList<>();
    private final Material ghost = ClassicMaterial.of(new Color(1, 1, 0.3f, 0.4f));
    private boolean volumesAreObjects;

    SlicerProject(SceneSource archive) throws IOException {
        this.archive = archive;
        for (String path : archive.entries()) {
            try {
                switch (path.toLowerCase(Locale.ROOT).replaceFirst("^/?metadata/", "")) {
                    case "model_settings.config", "slic3r_pe_model.config" -> readObjects(new Xml(archive.entry(path)));
                    case "project_settings.config" -> readBambuColors(text(path));
                    case "slic3r_pe.config" -> readPrusaColors(text(path));
                    default -> {}
                }
            } catch (MalformedSceneException e) {
                archive.warn("the slicer's settings are ignored: " + e.getMessage());
            }
        }
    }

    /** Returns an object of the main model part. */
    Optional<Entry> object(int id) {
        return Optional.ofNullable(objects.get(id));
    }

    /** Returns the volume that a component of an object is, in a project that stores volumes so. */
    Optional<Entry> component(int object, int component) {
        return object(object).filter(unused -> volumesAreObjects).stream()
                .flatMap(entry -> entry.volumes.stream())
                .filter(volume -> volume.key == component)
                .findFirst();
    }

    /** Returns the runs of triangles that a mesh consists of, in order, each with its filament; at least one. */
    List<Entry> runs(int mesh) {
        Entry own = objects.get(mesh);
        if (own != null && !volumesAreObjects && !own.volumes.isEmpty()) {
            return own.volumes;
        }
        int filament = objects.keySet().stream()
                .flatMap(object -> component(object, mesh).stream())
                .mapToInt(Entry::filament)
                .findFirst()
                .orElse(own == null ? 1 : own.filament);
        return List.of(new Entry(0, "", Role.PRINTED, filament, List.of()));
    }

    /** Returns the material of a filament, counted from 1, or null if its colour is not known. */
    @Nullable
    Material filament(int number) {
        return number >= 1 && number <= filaments.size() ? filaments.get(number - 1) : null;
    }

    /** Gives a node its volume's filament, or hides it if it is not printed. */
    void dress(Node node, Entry volume) {
        if (volume.role != Role.PRINTED) {
            node.set(Node.Flag.HIDDEN, true).setMaterial(ghost);
        } else if (node.material() == null) {
            node.setMaterial(filament(volume.filament));
        }
        if (volume.role == Role.NEGATIVE) {
            archive.warn("negative volumes are hidden, and are not cut out of the parts");
        }
    }

    private void readObjects(Xml xml) throws IOException {
        for (boolean any = xml.nextChild(0); any && xml.nextChild(1); ) {
            if (xml.name().equals("object")) {
                Entry object = readEntry(xml, xml.index("id"));
                int filament = Math.max(1, object.filament);
                List<Entry> volumes = object.volumes.stream()
                        .map(v -> new Entry(v.key, v.name, v.role, v.filament > 0 ? v.filament : filament, List.of()))
                        .sorted(Comparator.comparingInt(Entry::key))
                        .toList();
                objects.put(object.key, new Entry(object.key, object.name, Role.PRINTED, filament, volumes));
            }
        }
    }

    private Entry readEntry(Xml xml, int key) throws IOException {
        boolean isObject = xml.name().equals("object");
        Map<String, String> values = new HashMap<>(Map.of("volume_type", xml.text("subtype")));
        List<Entry> volumes = new ArrayList<>();
        for (int depth = xml.depth(); xml.nextChild(depth); ) {
            if (xml.name().equals("metadata")) {
                values.put(xml.text("key"), xml.text("value"));
            } else if (isObject && (xml.name().equals("part") || xml.name().equals("volume"))) {
                volumesAreObjects = xml.name().equals("part");
                volumes.add(readEntry(xml, xml.index(volumesAreObjects ? "id" : "firstid")));
            }
        }
        Role role = switch (values.getOrDefault("volume_type", "")) {
            case "" -> "1".equals(values.get("modifier")) ? Role.MODIFIER : Role.PRINTED;
            case "normal_part", "ModelPart" -> Role.PRINTED;
            case "negative_part", "NegativeVolume" -> Role.NEGATIVE;
            default -> Role.MODIFIER;
        };
        String filament = values.getOrDefault("extruder", "");
        return new Entry(
                key,
                values.getOrDefault("name", ""),
                role,
                filament.matches("\\d{1,4}") ? Integer.parseInt(filament) : 0,
                volumes);
    }

    private String text(String path) throws IOException {
        SceneSource file = archive.entry(path);
        return Encodings.head(file.read(0, Math.min(MOST_SETTINGS_BYTES, file.size())));
    }

    private void readBambuColors(String json) {
        Matcher list = BAMBU_COLORS.matcher(json);
        for (String color : list.find() ? list.group(1).split(",", -1) : new String[0]) {
            addFilament(color);
        }
    }

    /** An extruder's own colour, where it has one, stands in for that of its filament. */
    private void readPrusaColors(String settings) {
        List<String> extruders = prusaList(settings, "extruder_colour");
        List<String> loaded = prusaList(settings, "filament_colour");
        for (int i = 0; i < Math.max(extruders.size(), loaded.size()); i++) {
            addFilament((i < extruders.size() ? extruders.get(i) : "") + (i < loaded.size() ? loaded.get(i) : ""));
        }
    }

    private static List<String> prusaList(String settings, String key) {
        Matcher line = Pattern.compile("(?m)^;? *" + key + " *=(.*)$").matcher(settings);
        return line.find() ? List.of(line.group(1).split(";", -1)) : List.of();
    }

    private void addFilament(String text) {
        Matcher color = COLOR.matcher(text);
        Material material = null;
        if (color.find()) {
            material = new ClassicMaterial().setDiffuse(Color.rgb(Integer.parseInt(color.group(1), 16)));
            material.setName("Filament " + (filaments.size() + 1));
        }
        filaments.add(material);
    }
}
