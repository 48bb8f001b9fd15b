package org.vitrine.formats.common.export;

import java.io.IOException;
import java.util.Optional;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.material.Texture;
import org.vitrine.operations.Png;

/** The textures that an export can write as PNG files. */
public final class PngFiles {
    private PngFiles() {}

    /** Returns a texture's picture as a file, or nothing if it is not one flat picture of 8-bit RGBA. */
    public static Optional<byte[]> of(Texture texture) throws IOException {
        return takes(texture) ? Optional.of(Png.encode(texture.images().get(0))) : Optional.empty();
    }

    static boolean takes(Texture texture) {
        boolean rgba = texture.format() == PixelFormat.RGBA8 || texture.format() == PixelFormat.SRGB8_ALPHA8;
        return rgba && texture.images().size() == 1;
    }
}
