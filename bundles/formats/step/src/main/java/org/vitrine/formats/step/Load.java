package org.vitrine.formats.step;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.brep.BadShapeException;
import org.vitrine.formats.brep.Tessellator;
import org.vitrine.formats.common.scene.Omissions;

/** One load: a STEP file and those that it names, which share a unit and a tessellator. */
final class Load {
    private static final int DEEPEST = 32;
    final Tessellator tessellator;
    final Omissions omissions;
    private final SceneSource main;
    private final Map<String, Node> files = new HashMap<>();
    private final Set<String> open = new HashSet<>();
    private double metersPerUnit;

    Load(SceneSource main) {
        this.main = main;
        this.tessellator = new Tessellator(main);
        this.omissions = new Omissions(main);
    }

    Scene toScene() throws IOException {
        Node root = read(main);
        omissions.report();
        return tessellator.toScene(root, metersPerUnit > 0 ? metersPerUnit : Context.MILLIMETER);
    }

    /** Returns the length of a context's unit in the scene's. The first unit asked about becomes the scene's. */
    double scale(Context context) {
        metersPerUnit = metersPerUnit > 0 ? metersPerUnit : context.meters();
        return context.meters() / metersPerUnit;
    }

    /** Returns the content of a file that {@code from} names, or an empty node after a warning if it is missing. */
    Node external(SceneSource from, String reference) throws IOException {
        SceneSource file;
        try {
            file = from.sideFile(reference);
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            main.warn("a part is left out: " + e.getMessage());
            return new Node();
        }
        return read(file);
    }

    private Node read(SceneSource source) throws IOException {
        Node node = files.get(source.name());
        if (node == null) {
            if (!open.add(source.name()) || open.size() > DEEPEST) {
                throw new MalformedSceneException(main.name(), source.name() + " contains itself");
            }
            try {
                node = new Assembly(this, source, new Exchange(source)).toNode();
            } catch (BadShapeException e) {
                throw new MalformedSceneException(source.name(), e.problem());
            }
            open.remove(source.name());
            files.put(source.name(), node);
        }
        return node;
    }
}
