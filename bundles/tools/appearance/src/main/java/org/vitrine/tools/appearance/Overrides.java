package org.vitrine.tools.appearance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.vitrine.api.Color;
import org.vitrine.api.effect.Style;
import org.vitrine.api.format.SceneLoader;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;
import org.vitrine.api.option.Option;
import org.vitrine.api.option.OptionProvider;
import org.vitrine.api.option.Options;
import org.vitrine.api.plugin.NeededFor;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;

/** Replaces properties of every material, under F3D's names. */
@Component(property = "service.ranking:Integer=10")
@PluginName("overrides")
@NeededFor(
        options = {
            "color",
            "opacity",
            "roughness",
            "metallic",
            "backface-type",
            "texture-base-color",
            "texture-emissive",
            "texture-normal",
            "texture-material"
        })
public final class Overrides implements Style, OptionProvider {
    static final Option<Optional<Color>> COLOR = Option.color(
                    "color", Color.WHITE, "Colour of the model, in place of its own.")
            .unset();
    static final Option<Optional<Double>> OPACITY = share("opacity", "Opacity of the model, in place of its own.");
    static final Option<Optional<Double>> ROUGHNESS =
            share("roughness", "Roughness of the model, in place of its own.");
    static final Option<Optional<Double>> METALLIC = share("metallic", "Metalness of the model, in place of its own.");
    private static final Option<Optional<String>> BACKS = Option.choice(
                    "backface-type",
                    "visible",
                    List.of("visible", "hidden"),
                    "Show or hide the backs of faces. Unset: as each material says.")
            .unset();

    private record Picture(Option<Optional<String>> option, MapSlot slot) {}

    private record Loading(CompletableFuture<Image> image) {}

    private static final List<Picture> PICTURES = List.of(
            new Picture(Option.file("texture-base-color", "A picture for the model's colour."), MapSlot.BASE_COLOR),
            new Picture(
                    Option.file("texture-emissive", "A picture of the light that the model gives off."),
                    MapSlot.EMISSIVE),
            new Picture(Option.file("texture-normal", "A normal map for the model."), MapSlot.NORMAL),
            new Picture(
                    Option.file(
                            "texture-material",
                            "A picture of occlusion, roughness and metalness, in red, green and blue."),
                    MapSlot.METALLIC_ROUGHNESS));

    static final List<Option<?>> ALL = Stream.concat(
                    Stream.<Option<?>>of(COLOR, OPACITY, ROUGHNESS, METALLIC, BACKS),
                    PICTURES.stream().map(Picture::option))
            .toList();

    private final SceneLoader loader;

    @Activate
    public Overrides(@Reference SceneLoader loader) {
        this.loader = loader;
    }

    private static Option<Optional<Double>> share(String name, String help) {
        return Option.number(name, 1, 0, 1, help).unset();
    }

    @Override
    public List<Option<?>> options() {
        return ALL;
    }

    @Override
    public boolean isEnabled(Options options) {
        return ALL.stream().anyMatch(option -> !options.text(option).isEmpty());
    }

    @Override
    public UnaryOperator<Placement> begin(Context context) {
        ALL.forEach(context::get);
        Map<MapSlot, TextureMap> maps = new EnumMap<>(MapSlot.class);
        for (Picture picture : PICTURES) {
            context.get(picture.option)
                    .flatMap(file -> context.await(
                            context.cached(picture.option.name(), file, Loading.class, () -> load(file)).image))
                    .map(image -> context.cached(
                            picture.slot.name(), image, Texture.class, () -> texture(image, picture.slot)))
                    .ifPresent(texture -> maps.put(picture.slot, TextureMap.of(texture)));
        }
        if (!maps.isEmpty()
                && !context.placements().isEmpty()
                && context.placements().stream()
                        .noneMatch(placement -> placement.mesh().geometry().has(Geometry.TEXCOORD_0))) {
            context.warn("the model has no texture coordinates, so the texture options do nothing");
            maps.clear();
        }
        Material plain = PhysicalMaterial.of(Color.of(0.8f, 0.8f, 0.8f), 0, 0.5f);
        plain.setDoubleSided(true);
        Map<Material, Material> changed = new HashMap<>();
        UnaryOperator<Material> change = material ->
                changed.computeIfAbsent(material, own -> change(own, laid(maps, own, context.scene()), context));
        return placement -> {
            Material back = placement.backMaterial();
            boolean hidden = context.get(BACKS).equals(Optional.of("hidden"));
            return placement.withMaterial(
                    change.apply(Objects.requireNonNullElse(placement.material(), plain)),
                    back == null || hidden ? null : change.apply(back));
        };
    }

    private Loading load(String file) {
        return new Loading(CompletableFuture.supplyAsync(() -> {
            try {
                return loader.loadImage(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
    }

    private static Texture texture(Image image, MapSlot slot) {
        boolean numbers = (slot == MapSlot.NORMAL || slot == MapSlot.METALLIC_ROUGHNESS)
                && image.format() == PixelFormat.SRGB8_ALPHA8;
        return Texture.of(numbers ? image.as(PixelFormat.RGBA8) : image).setFlipped(false);
    }

    /** Lays the pictures the way up that the model's own lie. Turning the coordinates lets one texture serve both ways. */
    private static Map<MapSlot, TextureMap> laid(Map<MapSlot, TextureMap> maps, Material own, Scene scene) {
        boolean vRunsUp = own.maps().values().stream()
                .findFirst()
                .map(map -> map.texture().isFlipped())
                .orElse(!scene.format().equals("gltf"));
        Map<MapSlot, TextureMap> laid = new EnumMap<>(MapSlot.class);
        maps.forEach((slot, map) -> laid.put(slot, vRunsUp ? map.withTransform(0, 1, 0, 1, -1) : map));
        return laid;
    }

    private static Material change(Material own, Map<MapSlot, TextureMap> maps, Context context) {
        PhysicalMaterial material = own.asPhysical().copy();
        maps.forEach(material::setMap);
        if (maps.containsKey(MapSlot.EMISSIVE)) {
            material.set(PhysicalMaterial.Tint.EMISSIVE, Color.WHITE);
        }
        if (maps.containsKey(MapSlot.METALLIC_ROUGHNESS)) {
            material.set(PhysicalMaterial.Factor.METALLIC, 1)
                    .set(PhysicalMaterial.Factor.ROUGHNESS, 1)
                    .setMap(MapSlot.OCCLUSION, maps.get(MapSlot.METALLIC_ROUGHNESS));
        }
        Color color = context.get(COLOR).orElse(maps.containsKey(MapSlot.BASE_COLOR) ? Color.WHITE : own.baseColor());
        material.set(
                PhysicalMaterial.Tint.BASE_COLOR,
                color.withAlpha(context.get(OPACITY)
                        .map(Double::floatValue)
                        .orElse(own.baseColor().alpha())));
        context.get(OPACITY)
                .filter(opacity -> opacity < 1)
                .ifPresent(opacity -> material.setAlphaMode(AlphaMode.BLEND));
        context.get(ROUGHNESS).ifPresent(value -> material.set(PhysicalMaterial.Factor.ROUGHNESS, value.floatValue()));
        context.get(METALLIC).ifPresent(value -> material.set(PhysicalMaterial.Factor.METALLIC, value.floatValue()));
        context.get(BACKS).ifPresent(backs -> material.setDoubleSided(backs.equals("visible")));
        return material;
    }
}
