package org.vitrine.formats.images;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryUtil;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.ImageFormat;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.plugin.PluginName;

/** The everyday picture formats, through stb_image. They come out as sRGB. */
@Component
@PluginName("stb")
@FileSuffixes({"png", "jpg", "jpeg", "bmp", "tga", "gif", "psd", "ppm"})
@ServiceDescription("PNG, JPEG, BMP, TGA and GIF pictures")
public final class StbFormat implements ImageFormat {
    private static final List<String> SIGNATURES =
            List.of("\u0089PNG", "\u00FF\u00D8\u00FF", "BM", "GIF8", "8BPS", "P5", "P6");

    /** Pixels that one byte can stand for at best: deflate's 1032 to 1, at one bit a pixel. */
    private static final long BEST_RATIO = 1032 * 8;

    @Override
    public boolean recognizes(SceneSource source) {
        String head = StandardCharsets.ISO_8859_1
                .decode(source.head().limit((int) Math.min(16, source.size())))
                .toString();
        return SIGNATURES.stream().anyMatch(head::startsWith);
    }

    @Override
    public Image read(SceneSource source) throws IOException {
        ByteBuffer file = NativeCopy.of(source);
        try {
            int[] width = new int[1];
            int[] height = new int[1];
            int[] channels = new int[1];
            if (!STBImage.stbi_info_from_memory(file, width, height, channels)) {
                throw damaged(source);
            }
            source.options().limits().checkImage(source.name(), width[0], height[0]);

            if (Math.abs((long) width[0] * height[0]) > BEST_RATIO * source.size()) {
                throw new MalformedSceneException(
                        source.name(),
                        "the file is truncated: it is too short for " + width[0] + " by " + height[0] + " pixels");
            }
            ByteBuffer pixels = STBImage.stbi_load_from_memory(file, width, height, channels, 4);
            if (pixels == null) {
                throw damaged(source);
            }
            long address = MemoryUtil.memAddress(pixels);
            try {
                return NativeCopy.toImage(source, address, width[0], height[0], PixelFormat.SRGB8_ALPHA8);
            } finally {
                STBImage.nstbi_image_free(address);
            }
        } finally {
            MemoryUtil.memFree(file);
        }
    }

    private static IOException damaged(SceneSource source) {
        return new MalformedSceneException(
                source.name(), "the picture is truncated or damaged (" + STBImage.stbi_failure_reason() + ")");
    }
}
