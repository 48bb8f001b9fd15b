package org.vitrine.formats.brep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.Color;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.option.Option;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.Parallel;
import org.vitrine.formats.common.scene.PreciseTree;

/** Gathers the bodies of one load, and cuts all their faces into triangles on all cores. */
public final class Tessellator {
    private static final Option<Double> CHORD = Option.number(
            "chord",
            0,
            0,
            Double.POSITIVE_INFINITY,
            "How far triangles may lie from the surface, in the file's units; 0 suits each body's size.");
    private static final Option<Double> ANGLE =
            Option.number("angle", 12, 1, 45, "How many degrees a curve may turn from one segment to the next.");
    private static final Option<Boolean> EDGES = Option.flag("edges", false, "Add the edges of the faces as lines.");
    /** How much of a load's progress belongs to the reader. */
    static final double READ_SHARE = 0.3;

    private static final double USUAL_CHORD = 5e-4;
    private static final double FINEST_CHORD = 1e-6;
    private static final int MOST_WARNINGS = 20;

    private final SceneSource source;
    private final PreciseTree tree;
    private final List<Body> bodies = new ArrayList<>();
    private final Map<Integer, Material> materials = new HashMap<>();
    private int failures;
    private String firstFailure = "";

    /** Starts a load with the options, limits and warnings of {@code source}. */
    public Tessellator(SceneSource source) {
        this.source = source;
        this.tree = new PreciseTree(source);
    }

    /** Returns the tree in which the reader places its nodes. */
    public PreciseTree tree() {
        return tree;
    }

    /** Returns a body's node, which has no matrix. It gets its meshes in {@link #toScene}. */
    public Node add(Body body) {
        bodies.add(body);
        return body.node;
    }

    /** Warns that something, such as "face #12", is left out. */
    public void leaveOut(String label, BadShapeException cause) {
        if (failures == 0) {
            firstFailure = " (" + label + ": " + cause.problem() + ")";
        }
        if (++failures <= MOST_WARNINGS) {
            source.warn(label + " is left out: " + cause.problem());
        }
    }

    /** Returns the one material that the load has for a colour. */
    public Material material(Color color) {
        int rgba =
                level(color.red()) << 24 | level(color.green()) << 16 | level(color.blue()) << 8 | level(color.alpha());
        return materials.computeIfAbsent(rgba, unused -> {
            Material material = PhysicalMaterial.of(color, 0, 0.5f);
            material.setName("#" + HexFormat.of().toHexDigits(rgba).substring(0, color.alpha() < 1 ? 8 : 6));
            material.setDoubleSided(true);
            material.setAlphaMode(color.alpha() < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE);
            return material;
        });
    }

    private static int level(float value) {
        return Math.round(255 * value) & 0xFF;
    }

    /** Meshes the bodies, and returns the scene of a root that has no matrix. It refuses one with nothing to draw. */
    public Scene toScene(Node root, double metersPerUnit) throws IOException {
        List<Tolerance> tolerances = new ArrayList<>();
        List<Job> jobs = new ArrayList<>();
        for (Body body : bodies) {
            double size = body.size();
            if (body.loose && size > 0 && Double.isFinite(size)) {
                List<Face> sewn = Sewing.sew(source, body.faces, size);
                body.faces.clear();
                body.faces.addAll(sewn);
            }
            Tolerance tolerance = toleranceOf(body, size);
            tolerances.add(tolerance);
            body.faces.forEach(face -> jobs.add(new Job(body, face, tolerance)));
        }
        run(jobs);
        boolean withEdges = source.options().get(EDGES);
        for (int i = 0; i < bodies.size(); i++) {
            Body body = bodies.get(i);
            if (body.loose) {
                Orientation.settle(body.meshed, body.patches, tolerances.get(i));
            }
            body.showFaces(tree, this::material);
            try {
                body.showLines(tree, this::material, tolerances.get(i), withEdges);
            } catch (BadShapeException e) {
                leaveOut("a set of curves", e);
            }
        }
        if (failures > MOST_WARNINGS) {
            source.warn((failures - MOST_WARNINGS) + " more faces and shapes are left out");
        }
        if (root.descendants().stream().allMatch(node -> node.mesh() == null)) {
            throw new MalformedSceneException(source.name(), "it has no shape that can be drawn" + firstFailure);
        }
        return tree.toScene(root).setUp(new Vector3f(0, 0, 1)).setMetersPerUnit(metersPerUnit);
    }

    private Tolerance toleranceOf(Body body, double size) throws IOException {
        double asked = source.options().get(CHORD) / body.scale;
        double chord = asked > 0 ? Math.max(asked, FINEST_CHORD * size) : USUAL_CHORD * size;
        return new Tolerance(
                chord > 0 ? chord : Double.POSITIVE_INFINITY,
                Math.toRadians(source.options().get(ANGLE)));
    }

    private void run(List<Job> jobs) throws IOException {
        AtomicLong triangles = new AtomicLong();
        Parallel.forEach(jobs.size(), index -> {
            source.progress(READ_SHARE + (1 - READ_SHARE) * index / jobs.size());
            source.options()
                    .limits()
                    .checkElements(
                            source.name(), triangles.addAndGet(jobs.get(index).mesh()), "triangles");
        });
        for (Job job : jobs) {
            if (job.patch != null) {
                job.body.add(job.patch);
                job.body.meshed.add(job.face);
            } else if (job.failure != null) {
                leaveOut(job.face.label(), job.failure);
            }
        }
    }

    private static final class Job {
        final Body body;
        final Face face;
        final Tolerance tolerance;

        @Nullable
        Patch patch;

        @Nullable
        BadShapeException failure;

        Job(Body body, Face face, Tolerance tolerance) {
            this.body = body;
            this.face = face;
            this.tolerance = tolerance;
        }

        /** Returns the number of triangles made. */
        int mesh() {
            try {
                patch = FaceMesher.mesh(face, tolerance);
                return patch.triangles.length / 3;
            } catch (BadShapeException e) {
                failure = e;
                return 0;
            }
        }
    }
}
