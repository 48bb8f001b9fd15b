package org.vitrine.formats.fbx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.Parallel;
import org.vitrine.formats.common.habits.Habits;

/** Finds the pictures of textures, embedded or beside the file, and lays them on a surface. */
final class Pictures {
    private static final int DEEPEST_NETWORK = 16;

    private final Document document;
    private final SceneSource source;
    private final Habits habits;
    /** Only the first of the videos that share a path holds the bytes. */
    private final Map<String, FbxObject> embedded = new HashMap<>();

    private final Map<FbxObject, SceneSource> contents = new HashMap<>();
    private final Map<SceneSource, Image> decoded = Collections.synchronizedMap(new HashMap<>());

    Pictures(Document document, Habits habits) {
        this.document = document;
        this.source = document.source();
        this.habits = habits;
        for (FbxObject video : document.objects("Video")) {
            if (hasContent(video)) {
                paths(video).forEach(path -> embedded.putIfAbsent(path, video));
            }
        }
    }

    /** Follows layered textures and shader nodes down to the first texture that names a file. */
    @Nullable
    FbxObject fileTexture(FbxObject texture) {
        FbxObject at = texture;
        for (int depth = 0; depth < DEEPEST_NETWORK; depth++) {
            if (at.is("Texture") && (!paths(at).isEmpty() || !at.parts("Video").isEmpty())) {
                return at;
            }
            List<FbxObject> inputs = textureInputs(at);
            if (inputs.isEmpty()) {
                break;
            }
            at = inputs.get(0);
        }
        return null;
    }

    static List<FbxObject> textureInputs(FbxObject object) {
        return object.inputs().stream()
                .map(FbxObject.Input::object)
                .filter(Pictures::isTexture)
                .toList();
    }

    static boolean isTexture(FbxObject object) {
        return object.is("Texture") || object.is("LayeredTexture") || object.is("ProceduralTexture");
    }

    /** Decodes the pictures of some file textures on all cores. */
    void decodeAhead(Collection<FbxObject> textures) throws IOException {
        List<SceneSource> files = textures.stream()
                .flatMap(texture -> locate(texture).stream())
                .distinct()
                .toList();
        Parallel.forEach(files.size(), i -> decode(files.get(i), false));
    }

    private Optional<Image> decode(SceneSource file, boolean warn) {
        try {
            Image image = decoded.containsKey(file) ? decoded.get(file) : file.image();
            decoded.put(file, image);
            return Optional.ofNullable(image);
        } catch (IOException e) {
            if (warn) {
                source.warn("texture left out: " + e.getMessage());
            }
            return Optional.empty();
        }
    }

    /** Returns the map of a file texture, or nothing after a warning. */
    Optional<TextureMap> map(FbxObject texture, MapSlot slot, List<String> uvSets) {
        Properties properties = texture.properties();
        Sampler sampler = new Sampler(
                properties.flag("WrapModeU", false) ? Sampler.Wrap.CLAMP : Sampler.Wrap.REPEAT,
                properties.flag("WrapModeV", false) ? Sampler.Wrap.CLAMP : Sampler.Wrap.REPEAT,
                Sampler.Wrap.REPEAT,
                Sampler.Filter.LINEAR,
                Sampler.Filter.LINEAR,
                true);
        String name = allPaths(texture).stream().findFirst().orElse(texture.name());
        Optional<SceneSource> file = locate(texture);
        Optional<TextureMap> map = file.isEmpty()
                ? habits.map(source, name, slot, sampler)
                : decode(file.get(), true).map(image -> habits.map(name, image, slot, sampler));
        int set = Math.max(0, uvSets.indexOf(properties.text("UVSet")));
        return map.map(plain -> new TextureMap(plain.texture(), set, transform(texture)));
    }

    private static Matrix3f transform(FbxObject texture) {
        Properties properties = texture.properties();
        Vector3d move = properties.vector("Translation", 0);
        Vector3d scale = properties.vector("Scaling", 1);
        if (!properties.states("Translation") && !properties.states("Scaling")) {
            Element moved = texture.element().child("ModelUVTranslation");
            Element scaled = texture.element().child("ModelUVScaling");
            move.set(moved.number(0, 0), moved.number(1, 0), 0);
            scale.set(scaled.number(0, 1), scaled.number(1, 1), 1);
        }
        Vector3d turnedAbout = properties.vector("TextureRotationPivot", 0);
        Vector3d scaledAbout = properties.vector("TextureScalingPivot", 0);
        Matrix4f m = new Matrix4f(new Matrix4d()
                .translation(move.add(turnedAbout))
                .rotateZ(Math.toRadians(properties.vector("Rotation", 0).z))
                .translate(scaledAbout.sub(turnedAbout, new Vector3d()))
                .scale(scale.x == 0 ? 1 : scale.x, scale.y == 0 ? 1 : scale.y, 1)
                .translate(scaledAbout.negate()));
        return properties.flag("UVSwap", false)
                ? new Matrix3f(m.m10(), m.m11(), 0, m.m00(), m.m01(), 0, m.m30(), m.m31(), 1)
                : new Matrix3f(m.m00(), m.m01(), 0, m.m10(), m.m11(), 0, m.m30(), m.m31(), 1);
    }

    private Optional<SceneSource> locate(FbxObject texture) {
        List<String> paths = allPaths(texture);
        Optional<FbxObject> video = Stream.concat(
                        texture.parts("Video").stream().filter(Pictures::hasContent),
                        paths.stream().flatMap(path -> Stream.ofNullable(embedded.get(path))))
                .findFirst();
        if (video.isPresent()) {
            return Optional.of(contents.computeIfAbsent(
                    video.get(), own -> source.embedded(paths.isEmpty() ? own.name() : paths.get(0), content(own))));
        }
        return paths.stream().flatMap(path -> beside(path).stream()).findFirst();
    }

    private Optional<SceneSource> beside(String path) {
        try {
            return Optional.of(source.sideFile(path));
        } catch (IOException notThere) {
            return Optional.empty();
        }
    }

    private static List<String> allPaths(FbxObject texture) {
        return Stream.concat(Stream.of(texture), texture.parts("Video").stream())
                .flatMap(object -> paths(object).stream())
                .distinct()
                .toList();
    }

    private static List<String> paths(FbxObject object) {
        return Stream.of("RelativeFilename", "RelativeFileName", "FileName", "Filename")
                .map(name -> object.element().child(name).text(0))
                .filter(path -> !path.isBlank())
                .toList();
    }

    private static boolean hasContent(FbxObject video) {
        return video.element().child("Content").values().stream()
                .anyMatch(value -> value instanceof ByteBuffer bytes && bytes.hasRemaining());
    }

    /** Joins the pieces of a picture. In a text file each is in Base64, and one that is not is cut short. */
    private ByteBuffer content(FbxObject video) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        for (Object value : video.element().child("Content").values()) {
            if (value instanceof ByteBuffer piece) {
                try {
                    ByteBuffer bytes =
                            document.isText() ? Base64.getMimeDecoder().decode(piece.duplicate()) : piece;
                    whole.write(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
                } catch (IllegalArgumentException e) {
                    source.warn("the embedded picture " + video + " is not in Base64: " + e.getMessage());
                }
            }
        }
        return ByteBuffer.wrap(whole.toByteArray());
    }
}
