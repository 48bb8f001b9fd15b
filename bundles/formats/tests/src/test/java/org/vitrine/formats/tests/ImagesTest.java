package org.vitrine.formats.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture;
import org.lwjgl.util.ktx.ktxTexture2;
import org.lwjgl.util.ktx.ktxTextureCreateInfo;
import org.vitrine.api.Color;
import org.vitrine.api.Size;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.scene.Scene;

class ImagesTest {
    @TempDir
    Path folder;

    private Image load(String name, byte[] bytes) throws IOException {
        return Formats.LOADER.loadImage(Files.write(folder.resolve(name), bytes).toString());
    }

    private static void assertRedOverBlue(Image image) {
        assertThat(image.format()).isEqualTo(PixelFormat.SRGB8_ALPHA8);
        assertThat(Stream.of(1, 14)
                        .map(y -> Color.rgb(image.argb(8, y)))
                        .map(c -> Looks.hue(new Vector3f(c.red(), c.green(), c.blue()))))
                .containsExactly("red", "blue");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "bmp", "gif"})
    void everydayPicturesAreKnownByContent(String format) throws IOException {
        assertRedOverBlue(load("misnamed.webp", Samples.picture(format)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lossless.webp", "lossy.webp", "packed.tga", "lzw.tif", "tiled-16.tif", "planar.tif"})
    void readsWebpTgaAndTiff(String name) throws IOException {
        try (InputStream in = ImagesTest.class.getResourceAsStream("/pictures/" + name)) {
            assertRedOverBlue(load(name, in.readAllBytes()));
        }
    }

    @Test
    void readsBasisUniversal() throws IOException {
        Image plain = load("a.png", Samples.picture("png"));
        Path file = folder.resolve("a.ktx2");
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer handle = stack.callocPointer(1);
            int srgbRgba = 43;
            ktxTextureCreateInfo info = ktxTextureCreateInfo
                    .calloc(stack)
                    .vkFormat(srgbRgba)
                    .baseWidth(16)
                    .baseHeight(16)
                    .baseDepth(1)
                    .numDimensions(2)
                    .numLevels(1)
                    .numLayers(1)
                    .numFaces(1);
            KTX.ktxTexture2_Create(info, KTX.KTX_TEXTURE_CREATE_ALLOC_STORAGE, handle);
            ktxTexture texture = ktxTexture.create(handle.get(0));
            KTX.ktxTexture_SetImageFromMemory(
                    texture, 0, 0, 0, stack.malloc(1024).put(plain.pixels()).flip());
            KTX.ktxTexture2_CompressBasis(ktxTexture2.create(handle.get(0)), 128);
            KTX.ktxWriteToNamedFile(texture, file.toString());
            KTX.ktxTexture_Destroy(texture);
        }
        byte[] bytes = Files.readAllBytes(file);
        assertRedOverBlue(load("a.ktx2", bytes));
        assertThatThrownBy(() -> load("a.ktx2", Arrays.copyOf(bytes, bytes.length - 1)))
                .hasMessageContaining("truncated");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void radianceKeepsItsRangeWithOrWithoutRuns(boolean runs) throws IOException {
        String row =
                runs ? "\2\2\0\10" + "\210\200" + "\10@@@@@@@@" + "\204\0\204\0" + "\210\210" : "\200@\0\210".repeat(8);
        byte[] file = ("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 3 +X 8\n" + row.repeat(3))
                .getBytes(StandardCharsets.ISO_8859_1);
        Image image = load("a.hdr", file);
        assertThat(image.format()).isEqualTo(PixelFormat.RGBA32F);
        for (int i = 0; i < 4 * 3 * 8; i++) {
            assertThat(image.pixels().getFloat(4 * i))
                    .isEqualTo(List.of(128f, 64f, 0f, 1f).get(i % 4));
        }
        for (int length = "#?RADIANCE".length(); length < file.length; length++) {
            byte[] cut = Arrays.copyOf(file, length);
            assertThatThrownBy(() -> load("a.hdr", cut)).hasMessageContainingAll("a.hdr", "truncated");
        }
    }

    @ParameterizedTest
    @CsvSource({"16000, truncated", "16500, max-image-megapixels"})
    void aPictureThatClaimsToBeHugeIsRefusedBeforeItIsDecoded(int side, String reason) throws IOException {
        byte[] bmp = ByteBuffer.wrap(Samples.picture("bmp"))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(18, side)
                .putInt(22, side)
                .array();
        assertThatThrownBy(() -> load("a.bmp", bmp)).hasMessageContainingAll("a.bmp", reason);
    }

    /** The blocks are random, and BC7's have every mode. Pillow decoded the PNG files from them. */
    @ParameterizedTest
    @ValueSource(strings = {"bc1", "bc2", "bc3", "bc7"})
    void blockCompressionMatchesAnotherDecoder(String name) throws IOException {
        ByteBuffer ours =
                load("a.dds", Samples.resource("pictures/" + name + ".dds")).pixels();
        ByteBuffer theirs =
                load("a.png", Samples.resource("pictures/" + name + ".png")).pixels();
        assertThat(ours.limit()).isEqualTo(theirs.limit());
        for (int i = 0; i < ours.limit(); i++) {
            assertThat(ours.get(i) & 255).as("byte %d", i).isCloseTo(theirs.get(i) & 255, within(1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"piz.exr", "tiled-float.exr", "offset.exr"})
    void openExrKeepsItsRange(String name) throws IOException {
        Image image = load(name, Samples.resource("pictures/" + name));
        assertThat(image.size()).isEqualTo(new Size(16, 16));
        Stream<Integer> corners = Stream.of(0, 1, 2, 3, 1020, 1021, 1022, 1023);
        if (image.format() == PixelFormat.RGBA16F) {
            assertThat(corners.map(i -> (int) image.pixels().getShort(2 * i)))
                    .containsExactly(0x4400, 0, 0, 0x3C00, 0, 0, 0x3800, 0x3C00);
        } else {
            assertThat(corners.map(i -> image.pixels().getFloat(4 * i)))
                    .containsExactly(4f, 0f, 0f, 1f, 0f, 0f, 0.5f, 1f);
        }
    }

    @Test
    void aTiffOfFloatsStaysLinear() throws IOException {
        Image image = load("a.tif", Samples.resource("pictures/float.tif"));
        assertThat(image.format()).isEqualTo(PixelFormat.RGBA32F);
        assertThat(Stream.of(0, 2, 1020, 1022).map(i -> image.pixels().getFloat(4 * i)))
                .containsExactly(1f, 0f, 0f, 1f);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bc7.dds", "lzw.tif", "piz.exr", "tiled-float.exr"})
    void aCutPictureCostsOnlyItsTexture(String name) throws IOException {
        byte[] whole = Samples.resource("pictures/" + name);
        for (int length = 0; length < whole.length * 0.6; length += 7) {
            Scene scene = Formats.load(
                    "a.zip",
                    Samples.zip(Map.of(
                            "a.obj",
                            Formats.utf8("mtllib a.mtl\nusemtl m\n" + Samples.OBJ),
                            "a.mtl",
                            Formats.utf8("newmtl m\nmap_Kd " + name + "\n"),
                            name,
                            Arrays.copyOf(whole, length))));
            assertThat(scene.warnings()).as("cut at %d", length).anyMatch(warning -> warning.contains(name));
        }
    }
}
