package org.vitrine.formats._3ds;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.vitrine.api.camera.Camera;
import org.vitrine.api.camera.Lens;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.Messages;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Light;
import org.vitrine.api.scene.Scene;
import org.vitrine.api.scene.SceneCamera;
import org.vitrine.api.scene.SceneLight;
import org.vitrine.formats.common.habits.Habits;

/** Reads the editor's materials, meshes, cameras and lights, and has the keyframer arrange the meshes. */
final class ThreeDsReader {
    private static final Vector3fc UP = new Vector3f(0, 0, 1);

    /** Half the height of 35 mm film, which a lens's focal length refers to. */
    private static final float HALF_FILM_MILLIMETERS = 13.5f;

    private final SceneSource source;
    private final Habits habits;
    private final Materials materials;
    private final Map<String, Set<MeshOption>> options;
    private final Map<String, EditorMesh> meshes = new LinkedHashMap<>();
    private final Scene scene = new Scene().setUp(UP);

    ThreeDsReader(SceneSource source) {
        this.source = source;
        this.habits = new Habits(source);
        this.materials = new Materials(source, habits);
        this.options = MeshOption.parse(source);
    }

    Scene read() throws IOException {
        ByteBuffer header = source.read(0, Chunk.HEADER_BYTES);
        long length = Integer.toUnsignedLong(header.getInt(2));
        if (header.getChar(0) != Tag.MAIN || length < Chunk.HEADER_BYTES) {
            throw MalformedSceneException.atOffset(source.name(), 0, "expected the main chunk of a 3DS file");
        }
        Chunk main = new Chunk(source.name(), source.read(0, length), 0, (int) length);
        List<Chunk> editor = main.child(Tag.EDITOR)
                .orElseThrow(() -> main.error("the file is empty of geometry"))
                .children();
        for (Chunk chunk : editor) {
            if (chunk.tag == Tag.MATERIAL) {
                materials.read(chunk);
            }
        }
        for (int i = 0; i < editor.size(); i++) {
            if (editor.get(i).tag == Tag.OBJECT) {
                readObject(editor.get(i));
                source.progress((double) i / editor.size());
            }
        }
        Keyframer keyframer = new Keyframer(meshes);
        Optional<Chunk> keys = main.child(Tag.KEYFRAMER);
        if (keys.isPresent()) {
            keyframer.read(keys.get());
        }
        keyframer.addTo(scene);
        habits.settle(scene.root());
        options.keySet().stream()
                .filter(name -> !name.isEmpty() && !meshes.containsKey(name))
                .forEach(name -> source.warn("options are given for the mesh '" + name + "', but there is none"));
        return scene;
    }

    private void readObject(Chunk object) throws IOException {
        String name = object.text();
        for (Chunk chunk : object.children()) {
            if (chunk.tag == Tag.MESH) {
                // Names are cut to ten letters on export, so they can collide.
                String unique = meshes.containsKey(name) ? name + " " + meshes.size() : name;
                meshes.put(unique, EditorMesh.read(chunk, source, materials, MeshOption.of(name, options)));
            } else if (chunk.tag == Tag.CAMERA) {
                readCamera(Messages.printable(name), chunk);
            } else if (chunk.tag == Tag.LIGHT) {
                readLight(Messages.printable(name), chunk);
            }
        }
    }

    private void readCamera(String name, Chunk chunk) throws IOException {
        Vector3f eye = chunk.vector();
        Vector3f target = chunk.vector();
        float rollDegrees = chunk.number();
        float focalLength = chunk.number();
        boolean vertical = eye.x == target.x && eye.y == target.y;
        try {
            Camera camera = new Camera().lookAt(eye, target, vertical ? new Vector3f(0, 1, 0) : UP);
            camera.rotateAboutEye(camera.roll(rollDegrees));
            camera.setLens(Lens.DEFAULT
                    .withFieldOfViewDegrees(
                            (float) Math.toDegrees(2 * Math.atan2(HALF_FILM_MILLIMETERS, Math.max(1, focalLength))))
                    .withClipPlanes(camera.distance() / 100, camera.distance() * 100));
            scene.add(new SceneCamera(name, camera, scene.root()));
        } catch (IllegalArgumentException e) {
            source.warn("the camera '" + name + "' is left out: " + e.getMessage());
        }
    }

    private void readLight(String name, Chunk chunk) throws IOException {
        Vector3f position = chunk.vector();
        Optional<Chunk> spot = chunk.child(Tag.SPOT);
        Optional<Chunk> multiplier = chunk.child(Tag.LIGHT_MULTIPLIER);
        try {
            Light light = Light.point(position);
            Vector3f reach = new Vector3f(position);
            if (spot.isPresent()) {
                spot.get().vector().sub(position, reach);
                float hotspot = (float) Math.toRadians(spot.get().number() / 2);
                float falloff = (float) Math.toRadians(spot.get().number() / 2);
                light = Light.spot(position, reach, Math.min(hotspot, falloff), falloff);
            }
            // These lights do not fade, so the physical intensity is what gives full light at the target or origin.
            float intensity = (float) Math.PI
                    * Math.max(1, reach.lengthSquared())
                    * (multiplier.isPresent() ? Math.max(0, multiplier.get().number()) : 1);
            if (chunk.child(Tag.LIGHT_OFF).isEmpty()) {
                scene.add(new SceneLight(
                        name, light.withColor(Materials.color(chunk)).withIntensity(intensity), scene.root()));
            }
        } catch (IllegalArgumentException e) {
            source.warn("the light '" + name + "' is left out: " + e.getMessage());
        }
    }
}
