package org.vitrine.api.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.vitrine.api.Color;
import org.vitrine.api.Size;

class MaterialTest {
    @Test
    void classicDefaultsAreOpenGls() {
        ClassicMaterial material = new ClassicMaterial();
        assertThat(List.of(material.ambient(), material.diffuse(), material.specular(), material.emission()))
                .containsExactly(Color.of(0.2f, 0.2f, 0.2f), Color.of(0.8f, 0.8f, 0.8f), Color.BLACK, Color.BLACK);
        assertThat(material.shininess()).isZero();
        assertThat(Light.DEFAULT.direction()).isEqualTo(new Vector3f(0, 0, 1));
        assertThat(Light.DEFAULT.color()).isEqualTo(Color.WHITE);
        assertThat(LightModel.DEFAULT.ambient()).isEqualTo(Color.of(0.2f, 0.2f, 0.2f));
    }

    @Test
    void aFaceColourIsAFifthAmbient() {
        ClassicMaterial material = ClassicMaterial.of(Color.of(1, 0.5f, 0));
        assertThat(material.ambient()).isEqualTo(Color.of(0.2f, 0.1f, 0));
        assertThat(material.diffuse()).isEqualTo(Color.of(0.8f, 0.4f, 0));
    }

    @Test
    void parametersFollowChangesAndCustomOnesWin() {
        PhysicalMaterial material = new PhysicalMaterial();
        assertThat(material.parameters()).containsEntry("iridescenceIor", 1.3f).containsEntry("roughness", 1f);
        material.set(PhysicalMaterial.Factor.ROUGHNESS, 0.25f).setParameter("ior", 2.0);
        assertThat(material.parameters()).containsEntry("roughness", 0.25f).containsEntry("ior", 2f);
        assertThatThrownBy(() -> material.setParameter("tint", "red"))
                .hasMessage("parameter 'tint' cannot be a java.lang.String");
    }

    @Test
    void shaderImagesTakeAnyOfThirtyNineFormatsOfTheSameSize() {
        assertThat(Stream.of(PixelFormat.values()).filter(PixelFormat::suitsShaderImage))
                .hasSize(39);
        ShaderImage image =
                ShaderImage.of(Texture.blank(Texture.Kind.CUBE_ARRAY, new Size(4, 4), 12, PixelFormat.RGBA8));
        assertThat(image.access()).isEqualTo(ShaderImage.Access.READ_WRITE);
        assertThat(image.withFormat(PixelFormat.R32UI).withLayer(11).layer()).isEqualTo(11);
        assertThatThrownBy(() -> image.withFormat(PixelFormat.RGBA16F)).hasMessageContaining("cannot bind as RGBA16F");
        assertThatThrownBy(() -> image.withLayer(12)).hasMessageContaining("no layer 12");
        assertThatThrownBy(() -> image.withLevel(1)).hasMessageContaining("no level 1");
    }

    @Test
    void texturesRefuseImagesThatDoNotFit() {
        Image pixel = Image.ofArgb(1, 1, 0x80112233);
        assertThat(pixel.argb(0, 0)).isEqualTo(0x80112233);
        assertThatThrownBy(() -> Texture.of(Texture.Kind.CUBE, List.of(pixel)))
                .hasMessageContaining("six square faces");
        assertThatThrownBy(() -> Texture.of(Texture.Kind.ARRAY, List.of(pixel, Image.ofArgb(2, 1, 0, 0))))
                .hasMessageContaining("must be alike");
    }
}
