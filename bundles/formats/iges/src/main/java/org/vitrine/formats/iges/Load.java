package org.vitrine.formats.iges;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.brep.Tessellator;
import org.vitrine.formats.common.scene.Omissions;

/** One load: an IGES file and those that it refers to, which share a tessellator. */
final class Load {
    private static final int DEEPEST = 100;

    final Tessellator tessellator;
    final Omissions omissions;
    private final SceneSource main;
    private final Map<String, Model> models = new HashMap<>();
    private final Set<Object> open = new HashSet<>();

    Load(SceneSource main) {
        this.main = main;
        this.tessellator = new Tessellator(main);
        this.omissions = new Omissions(main);
    }

    Scene toScene() throws IOException {
        Model model = model(main);
        Node root = new Node().add(model.whole());
        omissions.report();
        return tessellator.toScene(root, model.metersPerUnit());
    }

    /** Returns the model of a file that {@code from} names, or nothing after a warning if it is missing. */
    Optional<Model> external(SceneSource from, String reference) throws IOException {
        SceneSource file;
        try {
            file = from.sideFile(reference);
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            main.warn("an external reference is left out: " + e.getMessage());
            return Optional.empty();
        }
        return Optional.of(model(file));
    }

    private Model model(SceneSource source) throws IOException {
        Model model = models.get(source.name());
        if (model == null) {
            model = new Model(this, source, new Sections(source));
            models.put(source.name(), model);
        }
        return model;
    }

    /** Notes that a file or a definition is being read, and refuses one that is so already. */
    void enter(Object part, SceneSource source, String name) throws MalformedSceneException {
        if (!open.add(part) || open.size() > DEEPEST) {
            throw new MalformedSceneException(source.name(), name + " contains itself");
        }
    }

    void leave(Object part) {
        open.remove(part);
    }
}
