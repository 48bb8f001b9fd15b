package org.vitrine.formats.collada;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.scene.Node;
import org.vitrine.formats.common.mesh.Deformation;
import org.vitrine.formats.common.scene.SampledMotion;

/** The targets of a {@code <morph>}, each a whole geometry, and their weights. */
final class Morph {
    private final Source weights;
    private final double[] rest;

    /** Gives the targets' offsets from {@code points} to {@code deformation}. An absent element has no targets. */
    Morph(Document document, Element morph, Element vertices, double[] points, Deformation deformation)
            throws IOException {
        List<String> targets =
                document.input(morph.child("targets"), "MORPH_TARGET").names();
        weights = document.input(morph.child("targets"), "MORPH_WEIGHT");
        rest = Arrays.copyOf(weights.all(), targets.size());
        SceneSource source = document.source();
        source.options()
                .limits()
                .checkElements(source.name(), (long) rest.length * points.length / 3, "morph vertices");
        boolean relative = morph.get("method").equals("RELATIVE");
        double[] normals = targets.isEmpty()
                ? new double[0]
                : document.input(vertices, "NORMAL").points();
        for (String name : targets) {
            Element target = document.follow("geometry", name).child("mesh").child("vertices");
            double[] moved = document.input(target, "POSITION").points();
            double[] turned = document.input(target, "NORMAL").points();
            if (target.exists() && moved.length != points.length) {
                document.omissions().add("morph targets that have other vertices than their mesh");
            }
            deformation.addTarget(
                    moved.length == points.length ? offsets(moved, points, relative) : new float[points.length],
                    normals.length == points.length && turned.length == points.length
                            ? offsets(turned, normals, relative)
                            : null);
        }
    }

    private static float[] offsets(double[] target, double[] base, boolean relative) {
        float[] offsets = new float[base.length];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = (float) (relative ? target[i] : target[i] - base[i]);
        }
        return offsets;
    }

    /** Gives the nodes that draw the mesh their weights, and their tracks in each take. */
    void apply(List<Node> carriers, List<Take> takes) {
        if (rest.length == 0) {
            return;
        }
        float[] narrow = offsets(rest, rest, true);
        carriers.forEach(carrier -> carrier.setMorphWeights(narrow));
        for (Take take : takes) {
            List<Channel> channels =
                    new ArrayList<>(take.channels(weights.element().get("id")));
            channels.addAll(take.channels(weights.array().get("id")));
            if (!channels.isEmpty()) {
                SampledMotion motion = SampledMotion.ofWeights(
                        time -> Channel.apply(channels, rest, time),
                        Channel.curves(channels),
                        take.start(),
                        take.end());
                carriers.forEach(carrier -> take.addTracks(motion.tracks(carrier)));
            }
        }
    }
}
