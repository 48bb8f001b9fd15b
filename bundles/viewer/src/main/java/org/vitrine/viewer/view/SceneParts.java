package org.vitrine.viewer.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Guarded;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Technique;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Palette;
import org.vitrine.api.material.ShaderImage;
import org.vitrine.api.material.TextureMap;
import org.vitrine.api.scene.Content;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;

/** Walks from a scene to everything mutable that it draws with. */
final class SceneParts {
    private SceneParts() {}

    /** Returns every {@link Guarded} part of a scene, and the shaders of its nodes' effects. */
    static Set<Object> of(Scene scene) {
        Set<Object> found = new HashSet<>(List.of(scene));
        Deque<Object> pending = new ArrayDeque<>(found);
        Consumer<Object> visit = part -> {
            if (found.add(part)) {
                pending.push(part);
            }
        };
        while (!pending.isEmpty()) {
            forEachReference(pending.pop(), visit);
        }
        return found;
    }

    /** Returns what a part refers to directly. */
    static List<Object> referencesOf(Object part) {
        List<Object> references = new ArrayList<>();
        forEachReference(part, references::add);
        return references;
    }

    private static void forEachReference(Object part, Consumer<Object> visit) {
        if (part instanceof Node node) {
            node.children().forEach(visit);
            for (Object used : Arrays.<@Nullable Object>asList(
                    node.mesh(),
                    node.material(),
                    node.backMaterial(),
                    node.palette(),
                    node.backPalette(),
                    node.effect(),
                    node.content())) {
                if (used != null) {
                    visit.accept(used);
                }
            }
        } else if (part instanceof Mesh mesh) {
            mesh.geometry().buffers().forEach(visit);
        } else if (part instanceof Content content) {
            forEachResource(content.data().asMap(), visit);
        } else if (part instanceof Scene scene) {
            visit.accept(scene.root());
        } else if (part instanceof Palette palette) {
            palette.materials().forEach(visit);
        } else if (part instanceof Material material) {
            forEachResource(material.parameters(), visit);
        } else if (part instanceof Effect effect) {
            forEachResource(effect.parameters().asMap(), visit);
            for (Technique technique : effect.techniques()) {
                forEachResource(technique.parameters().asMap(), visit);
                for (Pass pass : technique.passes()) {
                    visit.accept(pass.shader());
                    forEachResource(pass.parameters().asMap(), visit);
                }
            }
        }
    }

    private static void forEachResource(Map<String, Object> parameters, Consumer<Object> visit) {
        for (Object value : parameters.values()) {
            Object resource = value instanceof TextureMap map
                    ? map.texture()
                    : value instanceof ShaderImage image ? image.texture() : value;
            if (resource instanceof Guarded) {
                visit.accept(resource);
            }
        }
    }
}
