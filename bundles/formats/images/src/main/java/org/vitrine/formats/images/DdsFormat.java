package org.vitrine.formats.images;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.Size;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.ImageFormat;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.plugin.PluginName;

/** The largest level of the first picture in a DirectDraw surface: BC1 to BC5, BC7, or pixels of up to 32 bits. */
@Component
@PluginName("dds")
@FileSuffixes("dds")
@ServiceDescription("DirectDraw surfaces")
public final class DdsFormat implements ImageFormat {
    private static final int MAGIC = 0x20534444;
    private static final int HEADER_BYTES = 128;
    private static final int DX10_BYTES = 20;
    private static final int HAS_ALPHA = 0x3;
    private static final int HAS_FOUR_CC = 0x4;
    private static final int IS_LUMINANCE = 0x20000;

    @Override
    public boolean recognizes(SceneSource source) {
        return source.size() >= 4 && source.head().getInt(0) == MAGIC;
    }

    @Override
    public Image read(SceneSource source) throws IOException {
        ByteBuffer header = source.read(0, HEADER_BYTES);
        Size size = new Size(Math.max(0, header.getInt(16)), Math.max(0, header.getInt(12)));
        source.options().limits().checkImage(source.name(), size.width(), size.height());
        int flags = header.getInt(80);
        if ((flags & HAS_FOUR_CC) == 0) {
            int red = header.getInt(92);
            boolean grey = (flags & IS_LUMINANCE) != 0;
            int[] masks = {
                red,
                grey ? red : header.getInt(96),
                grey ? red : header.getInt(100),
                (flags & HAS_ALPHA) == 0 ? 0 : header.getInt(104)
            };
            return plain(source, HEADER_BYTES, size, header.getInt(88) / 8, masks);
        }
        String code = StandardCharsets.ISO_8859_1.decode(header.slice(84, 4)).toString();
        return switch (code) {
            case "DXT1" -> blocks(source, HEADER_BYTES, size, BlockCompression.BC1);
            case "DXT2", "DXT3" -> blocks(source, HEADER_BYTES, size, BlockCompression.BC2);
            case "DXT4", "DXT5" -> blocks(source, HEADER_BYTES, size, BlockCompression.BC3);
            case "ATI1", "BC4U" -> blocks(source, HEADER_BYTES, size, BlockCompression.BC4);
            case "ATI2", "BC5U" -> blocks(source, HEADER_BYTES, size, BlockCompression.BC5);
            case "DX10" -> byDxgiFormat(source, size);
            default ->
                throw new MalformedSceneException(source.name(), "the DDS format '" + code + "' is not supported");
        };
    }

    private static Image byDxgiFormat(SceneSource source, Size size) throws IOException {
        int format = source.read(HEADER_BYTES, DX10_BYTES).getInt();
        int start = HEADER_BYTES + DX10_BYTES;
        return switch (format) {
            case 27, 28, 29 -> plain(source, start, size, 4, 0xFF, 0xFF00, 0xFF0000, 0xFF000000);
            case 87, 90, 91 -> plain(source, start, size, 4, 0xFF0000, 0xFF00, 0xFF, 0xFF000000);
            case 88, 92, 93 -> plain(source, start, size, 4, 0xFF0000, 0xFF00, 0xFF, 0);
            case 61 -> plain(source, start, size, 1, 0xFF, 0xFF, 0xFF, 0);
            case 70, 71, 72 -> blocks(source, start, size, BlockCompression.BC1);
            case 73, 74, 75 -> blocks(source, start, size, BlockCompression.BC2);
            case 76, 77, 78 -> blocks(source, start, size, BlockCompression.BC3);
            case 79, 80 -> blocks(source, start, size, BlockCompression.BC4);
            case 82, 83 -> blocks(source, start, size, BlockCompression.BC5);
            case 97, 98, 99 -> blocks(source, start, size, BlockCompression.BC7);
            default -> throw new MalformedSceneException(source.name(), "DXGI format " + format + " is not supported");
        };
    }

    private static Image plain(SceneSource source, int start, Size size, int bytes, int... masks) throws IOException {
        if (bytes < 1 || bytes > 4) {
            throw new MalformedSceneException(source.name(), "pixels of " + bytes + " bytes are not supported");
        }
        ByteBuffer in = source.read(start, (long) size.width() * size.height() * bytes);
        ByteBuffer pixels = NativeCopy.allocate(source, size.width(), size.height(), PixelFormat.SRGB8_ALPHA8);
        while (in.hasRemaining()) {
            int pixel = 0;
            for (int i = 0; i < bytes; i++) {
                pixel |= (in.get() & 0xFF) << (8 * i);
            }
            for (int channel = 0; channel < 4; channel++) {
                long mask = Integer.toUnsignedLong(masks[channel]);
                pixels.put((byte) (mask == 0 ? (channel == 3 ? 255 : 0) : ((pixel & mask) * 255 + mask / 2) / mask));
            }
        }
        return Image.wrap(size.width(), size.height(), PixelFormat.SRGB8_ALPHA8, pixels.flip());
    }

    private static Image blocks(SceneSource source, int start, Size size, BlockCompression kind) throws IOException {
        int width = size.width();
        int height = size.height();
        ByteBuffer in = source.read(start, (width + 3L) / 4 * ((height + 3L) / 4) * kind.bytes);
        ByteBuffer pixels = NativeCopy.allocate(source, width, height, PixelFormat.SRGB8_ALPHA8);
        IntBuffer out = pixels.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        int[] block = new int[16];
        for (int top = 0; top < height; top += 4) {
            for (int left = 0; left < width; left += 4) {
                kind.decode(in.getLong(), kind.bytes == 8 ? 0 : in.getLong(), block);
                for (int row = 0; row < Math.min(4, height - top); row++) {
                    out.put((top + row) * width + left, block, 4 * row, Math.min(4, width - left));
                }
            }
        }
        return Image.wrap(width, height, PixelFormat.SRGB8_ALPHA8, pixels);
    }
}
