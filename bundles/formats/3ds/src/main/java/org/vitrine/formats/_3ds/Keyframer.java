package org.vitrine.formats._3ds;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.scene.Clip;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.Track;
import org.vitrine.api.scene.Transform;

/** The second half of a file: the hierarchy, the instances, and the keys that move them. */
final class Keyframer {
    private static final float FRAMES_PER_SECOND = 30;
    private static final int NO_PARENT = 0xFFFF;

    /** The flags of a key that each announce a spline setting. Keys are joined by straight lines here. */
    private static final int SPLINE_FLAGS = 0x1F;

    private record Entry(Node node, int parent, Chunk chunk) {}

    private final Map<String, EditorMesh> meshes;
    private final Set<String> placed = new HashSet<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Integer, Node> byId = new HashMap<>();
    private final List<Track> tracks = new ArrayList<>();

    Keyframer(Map<String, EditorMesh> meshes) {
        this.meshes = meshes;
    }

    void read(Chunk keyframer) throws IOException {
        int ordinal = 0;
        for (Chunk chunk : keyframer.children()) {
            if (chunk.tag == Tag.OBJECT_NODE) {
                readNode(chunk, ordinal);
            }
            ordinal += chunk.tag >= Tag.FIRST_NODE && chunk.tag <= Tag.LAST_NODE ? 1 : 0;
        }
    }

    /** Adds the hierarchy, then the meshes that it does not mention, where the editor left them. */
    void addTo(Scene scene) throws IOException {
        for (Entry entry : entries) {
            try {
                (entry.parent() == NO_PARENT ? scene.root() : byId.getOrDefault(entry.parent(), scene.root()))
                        .add(entry.node());
            } catch (IllegalArgumentException e) {
                throw entry.chunk().error("the parents of " + entry.node() + " form a cycle");
            }
        }
        meshes.forEach((name, mesh) -> {
            if (!placed.contains(name)) {
                scene.root().add(new Node(name).add(mesh.node()));
            }
        });
        if (!tracks.isEmpty()) {
            scene.add(new Clip("", tracks));
        }
    }

    private void readNode(Chunk chunk, int ordinal) throws IOException {
        Node node = new Node().setTransform(Transform.IDENTITY);
        String meshName = "";
        int id = ordinal;
        int parent = NO_PARENT;
        Vector3f pivot = new Vector3f();
        boolean keyed = false;
        for (Chunk child : chunk.children()) {
            switch (child.tag) {
                case Tag.NODE_ID -> id = child.unsignedShort();
                case Tag.NODE_HEADER -> {
                    meshName = child.text();
                    child.integer();
                    parent = child.unsignedShort();
                }
                case Tag.INSTANCE_NAME -> node.setName(child.text());
                case Tag.PIVOT -> pivot = child.vector();
                case Tag.POSITION_TRACK -> keyed |= readTrack(child, node, Track.Property.TRANSLATION);
                case Tag.ROTATION_TRACK -> keyed |= readTrack(child, node, Track.Property.ROTATION);
                case Tag.SCALE_TRACK -> keyed |= readTrack(child, node, Track.Property.SCALE);
                default -> {}
            }
        }
        EditorMesh mesh = meshes.get(meshName);
        if (mesh != null) {
            placed.add(meshName);
            Matrix4f matrix = keyed ? new Matrix4f().translation(pivot.negate()).mul(mesh.toLocal()) : new Matrix4f();
            node.add(new Node().setLocalMatrix(matrix).add(mesh.node()));
        }
        byId.putIfAbsent(id, node);
        entries.add(new Entry(node.name().isEmpty() ? node.setName(meshName) : node, parent, chunk));
    }

    /** Poses the node by the first key, keeps a track if there are more, and tells whether there was any. */
    private boolean readTrack(Chunk chunk, Node node, Track.Property property) throws IOException {
        chunk.unsignedShort();
        chunk.integer();
        chunk.integer();
        FloatArray seconds = new FloatArray();
        FloatArray values = new FloatArray();
        Quaternionf turned = new Quaternionf();
        for (int left = chunk.integer(); left > 0; left--) {
            float time = chunk.integer() / FRAMES_PER_SECOND;
            float before = seconds.isEmpty() ? time : seconds.get(seconds.size() - 1);
            time = Math.max(time, before);
            for (int settings = Integer.bitCount(chunk.unsignedShort() & SPLINE_FLAGS); settings > 0; settings--) {
                chunk.rawFloat();
            }
            if (property != Track.Property.ROTATION) {
                seconds.add(time);
                values.add(chunk.number(), chunk.number(), chunk.number());
                continue;
            }
            // A key turns clockwise from the one before, perhaps by more than the half turn that slerp can show.
            float angle = -chunk.number();
            Vector3f axis = chunk.vector();
            int steps = seconds.isEmpty() ? 1 : (int) Math.min(64, 1 + Math.abs(angle) / 2);
            for (int step = 1; step <= steps; step++) {
                Quaternionf turn = new Quaternionf().rotationAxis(angle / steps, axis);
                turned.premul(turn.isFinite() ? turn : turn.identity());
                seconds.add(Math.min(time, before + (time - before) * step / steps));
                values.add(turned.x, turned.y);
                values.add(turned.z, turned.w);
            }
        }
        if (seconds.size() > 1) {
            tracks.add(new Track(node, property, Track.Interpolation.LINEAR, seconds.toArray(), values.toArray()));
        }
        if (!seconds.isEmpty()) {
            pose(node, property, values.array());
        }
        return !seconds.isEmpty();
    }

    private static void pose(Node node, Track.Property property, float[] v) {
        Transform now = node.transforms().get(0);
        node.setTransform(
                switch (property) {
                    case ROTATION -> now.withRotation(new Quaternionf(v[0], v[1], v[2], v[3]));
                    case SCALE -> now.withScale(new Vector3f(v));
                    default -> now.withTranslation(new Vector3f(v));
                });
    }
}
