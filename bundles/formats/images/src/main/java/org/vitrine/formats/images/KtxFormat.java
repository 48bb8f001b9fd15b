package org.vitrine.formats.images;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture;
import org.lwjgl.util.ktx.ktxTexture2;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.ImageFormat;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.plugin.PluginName;

/** KTX 2.0 with Basis Universal or plain RGBA data, through libktx. The top level is unpacked to RGBA. */
@Component
@PluginName("ktx2")
@FileSuffixes("ktx2")
@ServiceDescription("KTX 2.0 and Basis Universal textures")
public final class KtxFormat implements ImageFormat {
    private static final long SIGNATURE = 0xBB30322058544BABL;
    private static final int HEADER_BYTES = 80;
    private static final int LEVEL_BYTES = 24;
    private static final int VK_UNDEFINED = 0;
    private static final int VK_RGBA8_UNORM = 37;
    private static final int VK_RGBA8_SRGB = 43;

    /** The transcoder builds its tables at first use, without a lock of its own. */
    private static final Object TRANSCODER = new Object();

    @Override
    public boolean recognizes(SceneSource source) {
        return source.size() >= 8 && source.head().getLong(0) == SIGNATURE;
    }

    @Override
    public Image read(SceneSource source) throws IOException {
        checkHeader(source);
        ByteBuffer file = NativeCopy.of(source);
        PointerBuffer handle = MemoryUtil.memCallocPointer(1);
        try {
            check(source, KTX.ktxTexture2_CreateFromMemory(file, KTX.KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT, handle));
            ktxTexture texture = ktxTexture.create(handle.get(0));
            try {
                ktxTexture2 basis = ktxTexture2.create(handle.get(0));
                if (KTX.ktxTexture2_NeedsTranscoding(basis)) {
                    synchronized (TRANSCODER) {
                        check(source, KTX.ktxTexture2_TranscodeBasis(basis, KTX.KTX_TTF_RGBA32, 0));
                    }
                }
                check(source, KTX.ktxTexture_GetImageOffset(texture, 0, 0, 0, handle));
                if (handle.get(0) + 4L * texture.baseWidth() * texture.baseHeight() > texture.dataSize()) {
                    throw new MalformedSceneException(source.name(), "the texture has less data than its size needs");
                }
                long address = MemoryUtil.memAddress(texture.pData()) + handle.get(0);
                return NativeCopy.toImage(
                        source, address, texture.baseWidth(), texture.baseHeight(), PixelFormat.SRGB8_ALPHA8);
            } finally {
                KTX.ktxTexture_Destroy(texture);
            }
        } finally {
            MemoryUtil.memFree(handle);
            MemoryUtil.memFree(file);
        }
    }

    /** Checks every size that the native code would allocate or index by. */
    private static void checkHeader(SceneSource source) throws IOException {
        ByteBuffer header = source.read(0, HEADER_BYTES);
        int format = header.getInt(12);
        int width = header.getInt(20);
        int height = header.getInt(24);
        int levels = Math.max(1, header.getInt(40));
        source.options().limits().checkImage(source.name(), width, height);
        if (header.getLong(0) != SIGNATURE || width < 1 || height < 1 || levels > 32) {
            throw new MalformedSceneException(source.name(), "the KTX2 header is damaged");
        } else if (header.getInt(28) != 0 || header.getInt(32) != 0 || header.getInt(36) != 1) {
            throw new MalformedSceneException(
                    source.name(), "only flat KTX2 textures are supported, not arrays, cubes or volumes");
        } else if (format != VK_UNDEFINED && format != VK_RGBA8_UNORM && format != VK_RGBA8_SRGB) {
            throw new MalformedSceneException(
                    source.name(), "only Basis Universal and RGBA8 are supported in KTX2, not Vulkan format " + format);
        }
        source.require(header.getInt(48), header.getInt(52));
        source.require(header.getInt(56), header.getInt(60));
        source.require(header.getLong(64), header.getLong(72));
        ByteBuffer index = source.read(HEADER_BYTES, (long) levels * LEVEL_BYTES);
        for (int at = 0; at < index.limit(); at += LEVEL_BYTES) {
            source.require(index.getLong(at), index.getLong(at + 8));
            if (Long.compareUnsigned(index.getLong(at + 16), 4 * (width + 4L) * (height + 4L)) > 0) {
                throw MalformedSceneException.atOffset(
                        source.name(), HEADER_BYTES + at, "a level claims more data than its size needs");
            }
        }
    }

    private static void check(SceneSource source, int status) throws IOException {
        if (status != KTX.KTX_SUCCESS) {
            throw new MalformedSceneException(
                    source.name(), "the texture is damaged (" + KTX.ktxErrorString(status) + ")");
        }
    }
}
