package org.vitrine.formats.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.Messages;
import org.vitrine.formats.brep.BadShapeException;

/** The relations between a file's product definitions, their uses in assemblies, and their representations. */
final class Products {
    private final Map<Entity, List<Entity>> shapes = new LinkedHashMap<>();
    private final Map<Entity, List<Entity>> linked = new HashMap<>();
    private final Map<Entity, List<Entity>> uses = new LinkedHashMap<>();
    private final Map<Entity, Entity> placements = new HashMap<>();
    private final Map<Entity, Entity> owners = new HashMap<>();
    private final Map<Entity, String> files = new HashMap<>();
    private final Set<Entity> used = new HashSet<>();

    Products(Exchange file) {
        for (Entity tie : file.all("SHAPE_DEFINITION_REPRESENTATION")) {
            Values values = tie.values();
            if (values.isEntity(0)
                    && values.isEntity(1)
                    && values.entity(0).values().isEntity(2)) {
                Entity product = values.entity(0).values().entity(2);
                if (product.is("PRODUCT_DEFINITION") || product.is("PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS")) {
                    add(shapes, product, values.entity(1));
                    owners.put(values.entity(1), product);
                }
            }
        }
        for (Entity link : file.all("SHAPE_REPRESENTATION_RELATIONSHIP")) {
            Values values = link.values();
            if (values.isEntity(2) && values.isEntity(3)) {
                add(linked, values.entity(2), values.entity(3));
                add(linked, values.entity(3), values.entity(2));
            }
        }
        for (Entity use : file.all("NEXT_ASSEMBLY_USAGE_OCCURRENCE")) {
            add(uses, use.values().entity(3), use);
            used.add(use.values().entity(4));
        }
        for (Entity tie : file.all("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION")) {
            placements.put(
                    tie.values().entity(1).values().entity(2), tie.values().entity(0));
        }
        findFiles(file);
    }

    private void findFiles(Exchange file) {
        Map<Entity, String> locations = new HashMap<>();
        for (Entity assignment : file.all("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT")) {
            for (Entity document : assignment.values().list(3).entities()) {
                locations.put(document, assignment.values().text(0));
            }
        }
        for (Entity reference :
                file.all("APPLIED_DOCUMENT_REFERENCE", "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS")) {
            boolean applied = reference.is("APPLIED_DOCUMENT_REFERENCE");
            Values values = reference.values();
            for (Entity document :
                    applied ? List.of(values.entity(0)) : values.list(4).entities()) {
                if (document.is("DOCUMENT_FILE")) {
                    String location = locations.getOrDefault(document, "");
                    String name =
                            location.isBlank() ? document.part("DOCUMENT", 0).text(0) : location;
                    (applied ? values.list(2).entities() : List.of(reference))
                            .forEach(product -> files.put(product, name));
                }
            }
        }
    }

    private static void add(Map<Entity, List<Entity>> lists, Entity key, Entity value) {
        lists.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }

    /** Returns the products that no assembly uses. */
    List<Entity> roots() {
        List<Entity> roots = Stream.concat(shapes.keySet().stream(), uses.keySet().stream())
                .distinct()
                .filter(product -> !used.contains(product))
                .toList();
        if (roots.isEmpty() && !uses.isEmpty()) {
            throw new BadShapeException("the assembly contains itself");
        }
        return roots;
    }

    /** Returns the representations that make up a product's own shape. */
    List<Entity> shapes(Entity product) {
        return withLinked(shapes.getOrDefault(product, List.of()), product);
    }

    /** Adds the representations that share a frame with some, short of those that other products own. */
    List<Entity> withLinked(List<Entity> representations, @Nullable Entity product) {
        Set<Entity> seen = new LinkedHashSet<>(representations);
        List<Entity> all = new ArrayList<>(seen);
        for (int i = 0; i < all.size(); i++) {
            for (Entity other : linked.getOrDefault(all.get(i), List.of())) {
                if ((!owners.containsKey(other) || Objects.equals(owners.get(other), product)) && seen.add(other)) {
                    all.add(other);
                }
            }
        }
        return all;
    }

    List<Entity> usesIn(Entity assembly) {
        return uses.getOrDefault(assembly, List.of());
    }

    /** Returns the relationship between representations that places a use. */
    @Nullable
    Entity placement(Entity use) {
        return placements.get(use);
    }

    @Nullable
    Entity owner(Entity representation) {
        return owners.get(representation);
    }

    /** Returns the name of the file that holds a product's shape. */
    @Nullable
    String file(Entity product) {
        return files.get(product);
    }

    static String name(Entity product) {
        Values named = product.values().entity(2).values().entity(2).values();
        return Messages.printable(named.text(named.text(1).isBlank() ? 0 : 1).strip());
    }
}
