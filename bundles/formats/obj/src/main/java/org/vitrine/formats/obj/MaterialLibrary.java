package org.vitrine.formats.obj;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Material;
import org.vitrine.formats.common.Parallel;
import org.vitrine.formats.common.habits.Habits;
import org.vitrine.formats.common.mesh.MeshData;
import org.vitrine.formats.common.text.TextFile;
import org.vitrine.formats.common.text.TextScanner;

/** The MTL files of one model. Whatever is wrong with them is a warning: the model shows regardless. */
final class MaterialLibrary {
    private final SceneSource model;
    private final Set<String> statements = new LinkedHashSet<>();
    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final Map<String, MaterialDefinition> definitions = new HashMap<>();
    private final StringBuilder inline = new StringBuilder();
    private boolean incomplete;

    MaterialLibrary(SceneSource model) {
        this.model = model;
    }

    /** Notes the text after an {@code mtllib}. */
    void add(String statement) {
        if (!statement.isEmpty()) {
            statements.add(statement);
        }
    }

    /** Notes a line of MTL that stands in the model itself. */
    void addInline(String line) {
        inline.append(line).append('\n');
    }

    /** Returns the place in {@link #materials} of the one with that name. */
    int number(String name) {
        return name.isEmpty() ? MeshData.NO_MATERIAL : numbers.computeIfAbsent(name, unused -> numbers.size());
    }

    /** Reads the libraries, and the pictures of those materials that are used. */
    List<@Nullable Material> materials(Habits habits) throws IOException {
        for (String statement : statements) {
            load(statement);
        }
        if (!inline.isEmpty()) {
            parse(model.embedded("the materials in " + model.name(), StandardCharsets.UTF_8.encode(inline.toString())));
        }
        List<Runnable> pictures = new ArrayList<>();
        for (String name : numbers.keySet()) {
            find(name)
                    .ifPresent(definition ->
                            definition.maps().forEach(map -> pictures.add(() -> definition.prepare(map, habits))));
        }
        Parallel.forEach(pictures.size(), i -> pictures.get(i).run());

        List<@Nullable Material> materials = new ArrayList<>();
        for (String name : numbers.keySet()) {
            materials.add(find(name).map(definition -> definition.build(habits)).orElse(null));
            if (find(name).isEmpty() && !incomplete && !name.matches("(?i)\\(null\\)|none|default")) {
                model.warn("the material '" + name + "' is not defined");
            }
        }
        return materials;
    }

    private Optional<MaterialDefinition> find(String name) {
        return Optional.ofNullable(definitions.getOrDefault(name, definitions.get(loosely(name))));
    }

    private static String loosely(String name) {
        return "\n"
                + name.replace("\"", "")
                        .replaceAll("\\s+#.*", "")
                        .replaceAll("\\s+", " ")
                        .toLowerCase(Locale.ROOT);
    }

    /** A statement is one name with spaces in it or a list of names, and only the disk can tell which. */
    private void load(String statement) {
        try {
            parse(model.sideFile(statement));
        } catch (IOException e) {
            String[] names = statement.replaceFirst("\\s+#.*", "").split("(?i)(?<=\\.mtl\"?)\\s+", -1);
            if (!names[0].equals(statement)) {
                Arrays.stream(names).forEach(this::load);
            } else if (!loadNamesake(statement)) {
                model.warn("materials left out: " + e.getMessage());
                incomplete = true;
            }
        }
    }

    /** People rename a model and its library together, and the statement keeps the old name. */
    private boolean loadNamesake(String statement) {
        String namesake = model.name().replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?i)\\.obj(\\.gz)?$", ".mtl");
        try {
            if (!namesake.endsWith(".mtl")) {
                return false;
            }
            parse(model.sideFile(namesake));
            model.warn(statement + " was not found, so " + namesake + " is used");
            return true;
        } catch (IOException alsoMissing) {
            return false;
        }
    }

    private void parse(SceneSource library) throws IOException {
        TextScanner in = TextFile.of(library).whole();
        MaterialDefinition current = new MaterialDefinition("", library);
        for (int faults = 0; faults < 100 && in.nextLine(); ) {
            String keyword = in.word().toLowerCase(Locale.ROOT);
            try {
                if (keyword.equals("newmtl")) {
                    String name = in.rest();
                    current = new MaterialDefinition(name, library);
                    definitions.putIfAbsent(name, current);
                    definitions.putIfAbsent(loosely(name), current);
                } else {
                    current.parse(keyword, in);
                }
            } catch (MalformedSceneException e) {
                model.warn(e.getMessage() + "; the line is ignored");
                faults++;
            }
        }
    }
}
