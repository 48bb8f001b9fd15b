package org.vitrine.formats.usd;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.material.TextureMap;
import org.vitrine.formats.common.Textures;

/** Makes texture maps from UsdUVTexture shaders. A scale and bias that no factor can stand for go into the picture. */
final class UvTextures {
    private final Textures textures = new Textures(true);
    private final Map<List<@Nullable Channel>, Image> merged = new HashMap<>();

    /** Returns the picture that an input reads, if it reads one that is there. */
    static @Nullable Image picture(Input input) throws IOException {
        if (!input.isFrom("UsdUVTexture")) {
            return null;
        }
        Property file = Input.of(input.prim(), "file").value();
        Optional<SceneSource> author = file.author();
        return author.isEmpty() || file.text("").isEmpty()
                ? null
                : author.get().texture(file.text("")).orElse(null);
    }

    /** Returns the name of the primvar that an input's picture is laid out by. */
    static String coordinates(Input input) throws IOException {
        Input source = Input.of(input.prim(), "st");
        return Input.of((source.isFrom("UsdTransform2d") ? Input.of(source.prim(), "in") : source).prim(), "varname")
                .value()
                .text("st");
    }

    /** Returns the channel that gives an input of one number, or null if it has no picture. */
    @Nullable
    Channel number(Input input) throws IOException {
        return channel(input, input.channel(), false);
    }

    /** Returns the channels that give an input of three numbers, or none if it has no picture. */
    List<Channel> triple(Input input, boolean isColor) throws IOException {
        List<Channel> channels = new ArrayList<>();
        for (int component = 0; component < 3; component++) {
            Channel channel =
                    channel(input, input.name().startsWith("outputs:rgb") ? component : input.channel(), isColor);
            if (channel != null) {
                channels.add(channel);
            }
        }
        return channels;
    }

    private @Nullable Channel channel(Input input, int index, boolean isColor) throws IOException {
        Image picture = picture(input);
        if (picture == null) {
            return null;
        }
        double[] scale = Input.of(input.prim(), "scale").value().numbers();
        double[] bias = Input.of(input.prim(), "bias").value().numbers();
        String space = Input.of(input.prim(), "sourceColorSpace").value().text("auto");
        // A picture of floats is linear, and gets the 8 bits of a colour or of a number here.
        boolean floats = picture.format().bytes() != 4;
        Image levels = floats
                ? textures.map(
                                fileOf(input),
                                picture,
                                isColor ? MapSlot.BASE_COLOR : MapSlot.OCCLUSION,
                                Sampler.DEFAULT)
                        .texture()
                        .images()
                        .get(0)
                : picture;
        boolean stated = !floats && space.matches("raw|sRGB");
        boolean decodes = index < 3 && (stated ? space.equals("sRGB") : isColor);
        return new Channel(
                levels,
                index,
                decodes,
                index < scale.length ? scale[index] : 1,
                index < bias.length ? bias[index] : 0,
                isColor);
    }

    /** Tells whether the three channels of a colour are those of their picture, in order and but for a factor. */
    static boolean arePlain(List<Channel> channels) {
        return IntStream.range(0, channels.size())
                .allMatch(i -> channels.get(i).index() == i && channels.get(i).isPlain());
    }

    /** Returns one picture of up to four channels, or null if all are null. */
    @Nullable
    Image merge(List<? extends @Nullable Channel> channels) {
        return merged.computeIfAbsent(new ArrayList<@Nullable Channel>(channels), Channel::merge);
    }

    /** Returns the normal map of an input. A file that states neither scale nor bias means the usual ones. */
    @Nullable
    Image normals(Input input) throws IOException {
        List<Channel> channels = triple(input, false);
        boolean unstated = channels.stream().allMatch(channel -> channel.scale() == 1 && channel.bias() == 0);
        boolean usual = channels.stream().allMatch(channel -> channel.scale() == 2 && channel.bias() == -1);
        return unstated || usual
                ? picture(input)
                : merge(channels.stream().map(channel -> channel.then(0.5, 0.5)).toList());
    }

    /** Returns the map that lays a picture out as an input's texture says. */
    TextureMap map(Input input, Image image, MapSlot slot, int coordinateSet) throws IOException {
        Sampler sampler = new Sampler(
                wrap(input.prim(), "wrapS"),
                wrap(input.prim(), "wrapT"),
                Sampler.Wrap.REPEAT,
                Sampler.Filter.LINEAR,
                Sampler.Filter.LINEAR,
                true);
        return new TextureMap(
                textures.map(fileOf(input), image, slot, sampler).texture(), coordinateSet, transform(input));
    }

    static Matrix3f transform(Input input) throws IOException {
        Matrix4f matrix = new Matrix4f();
        Input source = Input.of(input.prim(), "st");
        if (source.isFrom("UsdTransform2d")) {
            matrix.translation(pair(source.prim(), "translation", 0))
                    .rotateZ((float) Math.toRadians(
                            Input.of(source.prim(), "rotation").value().number(0)))
                    .scale(pair(source.prim(), "scale", 1));
        }
        return new Matrix3f(matrix).setColumn(2, matrix.m30(), matrix.m31(), 1);
    }

    private static String fileOf(Input input) throws IOException {
        return Input.of(input.prim(), "file").value().text("");
    }

    private static Vector3f pair(Prim shader, String input, float usual) throws IOException {
        double[] values = Input.of(shader, input).value().numbers();
        return values.length < 2 ? new Vector3f(usual) : new Vector3f((float) values[0], (float) values[1], usual);
    }

    private static Sampler.Wrap wrap(Prim texture, String input) throws IOException {
        return switch (Input.of(texture, input).value().text("")) {
            case "clamp", "black" -> Sampler.Wrap.CLAMP;
            case "mirror" -> Sampler.Wrap.MIRROR;
            default -> Sampler.Wrap.REPEAT;
        };
    }
}
