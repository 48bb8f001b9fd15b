package org.vitrine.itests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vitrine.itests.Easel.square;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.vitrine.api.Color;
import org.vitrine.api.effect.Effect;
import org.vitrine.api.effect.EffectProvider;
import org.vitrine.api.effect.Pass;
import org.vitrine.api.effect.Shader;
import org.vitrine.api.material.AlphaMode;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.PhysicalMaterial;
import org.vitrine.api.material.Texture;
import org.vitrine.api.material.TextureMap;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Node;
import org.vitrine.lwjgl.host.NativeView;

/** What drivers leave undefined or refuse: work after a discard, too many textures, one variant of a shader. */
class DriverLimitsTest {
    @RegisterExtension
    static final Easel EASEL = new Easel();

    private static TextureMap map(int... argb) {
        return TextureMap.of(Texture.of(Image.ofArgb(argb.length, 1, argb)));
    }

    private static Effect effect(String source) {
        return Effect.of("test", Pass.of(Shader.fragment("test", "#include <vitrine/surface.glsl>\n" + source)));
    }

    private static ServiceRegistration<EffectProvider> offer(String name, Effect effect) {
        return EASEL.vitrine
                .bundleContext()
                .registerService(
                        EffectProvider.class,
                        (unused, options) -> effect,
                        FrameworkUtil.asDictionary(Map.of(PluginName.PROPERTY, name)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "void main() { vt_output(vt_baseColor().rgb, 1.0); }",
                "void main(void) { vt_fragColor = vec4(1, 0, 0, vt_opacity(vt_baseTexture().a)); }",
                "void main() { vt_fragColor = vec4(1, 0, 0, 1); if (vt_baseColor().a > 0.0) return; vt_fragColor.g = 1.0; }"
            })
    void aCutOutIsDroppedHoweverAStrangersShaderWritesItsColour(String source) {
        Material leaf = Easel.flat(Color.WHITE);
        leaf.setAlphaMode(AlphaMode.MASK);
        leaf.setMap(MapSlot.BASE_COLOR, map(0x00FF0000, 0xFFFF0000));
        EASEL.show(
                new Node("", square(2)).setMaterial(leaf).setEffect(effect(source)),
                Easel.tile("", Easel.BLUE, 2).setPosition(0, 0, -0.1f));

        EASEL.assertPixels(25, 50, 0x0000FF, 75, 50, 0xFF0000);
    }

    @Test
    void pbrDrawsAMaterialWithEveryMapAndLayer() {
        PhysicalMaterial material = PhysicalMaterial.of(Color.WHITE, 0, 0.5f);
        for (PhysicalMaterial.Factor factor : PhysicalMaterial.Factor.values()) {
            material.set(factor, Math.max(0.5f, material.get(factor)));
        }
        for (PhysicalMaterial.Tint tint : PhysicalMaterial.Tint.values()) {
            material.set(tint, Color.of(0.5f, 0.5f, 0.5f));
        }
        for (MapSlot slot : MapSlot.values()) {
            material.setMap(slot, map(0xFFC0C0FF));
        }
        material.setAlphaMode(AlphaMode.MASK);
        EASEL.show(new Node("", square(1)).setMaterial(material));

        assertThat(EASEL.litPixels()).isEqualTo(2500);
    }

    @Test
    void theLeastOfTooManyMapsIsLeftOutAndNamed() {
        String limit = ((NativeView) EASEL.view).driver().get("textures");
        int others = Integer.parseInt(limit.substring(0, limit.indexOf(' '))) - 1;
        Effect greedy = effect("""
                %s
                VT_MAP(occlusionMap)
                VT_MAP(sheenRoughnessMap)
                void main() {
                    vec3 color = vec3(0.0, 0.0, 1.0) %s;
                #ifdef HAS_occlusionMap
                    color.r = VT_READ(occlusionMap).r;
                #endif
                #ifdef HAS_sheenRoughnessMap
                    color.g = VT_READ(sheenRoughnessMap).g;
                #endif
                    vt_output(color, 1.0);
                }""".formatted(
                repeat(others, "uniform sampler2D white#;"), repeat(others, "* texture(white#, vt_texCoord0).b")));
        Material material = Easel.flat(Color.WHITE);
        material.setName("velvet");
        material.setMap(MapSlot.OCCLUSION, map(0xFFFFFFFF));
        material.setMap(MapSlot.SHEEN_ROUGHNESS, map(0xFFFFFFFF));
        EASEL.show(new Node("", square(2)).setMaterial(material).setEffect(greedy));

        EASEL.assertPixels(50, 50, 0xFF00FF);
        EASEL.view.render();
        assertThat(EASEL.notices)
                .singleElement()
                .asString()
                .contains("'velvet'")
                .endsWith("left out: sheenRoughnessMap");
    }

    private static String repeat(int count, String text) {
        return IntStream.range(0, count)
                .mapToObj(i -> text.replace("#", "" + i))
                .collect(Collectors.joining(" "));
    }

    @Test
    void aRefusedVariantFailsItsMaterialAndTheEffectDrawsTheNextScene() {
        ServiceRegistration<EffectProvider> picky = offer("picky", effect("""
                #ifdef HAS_normalMap
                #error refused
                #endif
                void main() { vt_output(vec3(0, 1, 0), 1.0); }"""));
        EASEL.view.options().set("effect", "picky");
        Material bumpy = Easel.flat(Color.WHITE);
        bumpy.setName("bumpy");
        bumpy.setMap(MapSlot.NORMAL, map(0xFF8080FF));
        EASEL.show(new Node("", square(2)).setMaterial(bumpy));
        assertThatThrownBy(EASEL.view::render).hasMessageContainingAll("picky", "'bumpy'", "refused");

        EASEL.show(Easel.tile("", Color.WHITE, 2));
        EASEL.assertPixels(50, 50, 0x00FF00);
        picky.unregister();
    }
}
