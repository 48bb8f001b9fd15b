package org.vitrine.formats.images;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.tinyexr.EXRHeader;
import org.lwjgl.util.tinyexr.EXRImage;
import org.lwjgl.util.tinyexr.EXRTile;
import org.lwjgl.util.tinyexr.EXRVersion;
import org.lwjgl.util.tinyexr.TinyEXR;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.ImageFormat;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.plugin.PluginName;

/** OpenEXR in linear light, through TinyEXR: the colour channels of a file with one part, in rows or tiles. */
@Component
@PluginName("exr")
@FileSuffixes("exr")
@ServiceDescription("OpenEXR pictures")
public final class ExrFormat implements ImageFormat {
    private static final int MAGIC = 0x01312F76;
    private static final short HALF_ONE = 0x3C00;

    @Override
    public boolean recognizes(SceneSource source) {
        return source.size() >= 8 && source.head().getInt(0) == MAGIC;
    }

    @Override
    public Image read(SceneSource source) throws IOException {
        ByteBuffer file = NativeCopy.of(source);
        EXRHeader header = EXRHeader.calloc();
        EXRImage image = EXRImage.calloc();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer error = stack.callocPointer(1);
            EXRVersion version = EXRVersion.calloc(stack);
            check(TinyEXR.ParseEXRVersionFromMemory(version, file), error, source);
            if (version.multipart() || version.non_image()) {
                throw new MalformedSceneException(source.name(), "deep and multi-part OpenEXR are not supported");
            }
            check(TinyEXR.ParseEXRHeaderFromMemory(header, version, file, error), error, source);
            int width = header.data_window().max_x() - header.data_window().min_x() + 1;
            int height = header.data_window().max_y() - header.data_window().min_y() + 1;
            source.options().limits().checkImage(source.name(), width, height);
            source.options().limits().checkUnpacked(source.name(), 4L * width * height * header.num_channels());
            int[] channels = colorChannels(header, source);
            boolean halves = Arrays.stream(channels)
                    .allMatch(at -> at < 0 || header.pixel_types().get(at) == TinyEXR.TINYEXR_PIXELTYPE_HALF);
            for (int at : channels) {
                if (at >= 0 && !halves) {
                    header.requested_pixel_types().put(at, TinyEXR.TINYEXR_PIXELTYPE_FLOAT);
                }
            }
            check(TinyEXR.LoadEXRImageFromMemory(image, header, file, error), error, source);
            return interleave(source, header, image, channels, halves ? PixelFormat.RGBA16F : PixelFormat.RGBA32F);
        } finally {
            TinyEXR.FreeEXRImage(image);
            TinyEXR.FreeEXRHeader(header);
            image.free();
            header.free();
            MemoryUtil.memFree(file);
        }
    }

    private static void check(int status, PointerBuffer error, SceneSource source) throws IOException {
        if (status != TinyEXR.TINYEXR_SUCCESS) {
            String reason =
                    error.get(0) == 0 ? "" : " (" + error.getStringUTF8(0).strip() + ")";
            if (error.get(0) != 0) {
                TinyEXR.nFreeEXRErrorMessage(error.get(0));
            }
            throw new MalformedSceneException(
                    source.name(), "the picture is truncated, damaged or compressed as DWA" + reason);
        }
    }

    /** Returns the channels of red, green, blue and alpha; -1 for no alpha. A lone or luminance channel is grey. */
    private static int[] colorChannels(EXRHeader header, SceneSource source) throws IOException {
        List<String> names = new ArrayList<>();
        for (int at = 0; at < header.num_channels(); at++) {
            boolean whole = header.pixel_types().get(at) == TinyEXR.TINYEXR_PIXELTYPE_UINT;
            names.add(whole ? "" : header.channels().get(at).nameString());
        }
        String layer = names.contains("R")
                ? ""
                : names.stream()
                        .filter(name -> name.endsWith(".R"))
                        .map(name -> name.substring(0, name.length() - 1))
                        .findFirst()
                        .orElse("");
        int grey = names.size() == 1 && !names.contains("") ? 0 : names.indexOf("Y");
        int[] channels = Stream.of("R", "G", "B", "A")
                .mapToInt(name -> names.indexOf(layer + name))
                .toArray();
        for (int i = 0; i < 3; i++) {
            channels[i] = channels[i] < 0 ? grey : channels[i];
            if (channels[i] < 0) {
                throw new MalformedSceneException(source.name(), "the picture has no colour among " + names);
            }
        }
        return channels;
    }

    private static Image interleave(
            SceneSource source, EXRHeader header, EXRImage image, int[] channels, PixelFormat format)
            throws IOException {
        int width = image.width();
        ByteBuffer pixels =
                NativeCopy.allocate(source, width, image.height(), format).order(ByteOrder.LITTLE_ENDIAN);
        int size = format.bytes() / 4;
        EXRTile.Buffer tiles = image.tiles();
        for (int i = 0; i < (tiles == null ? 1 : image.num_tiles()); i++) {
            EXRTile tile = tiles == null ? null : tiles.get(i);
            long planes = MemoryUtil.memGetAddress(
                    tile == null ? image.address() + EXRImage.IMAGES : tile.address() + EXRTile.IMAGES);
            int stride = tile == null ? width : header.tile_size_x();
            int left = tile == null ? 0 : tile.offset_x() * stride;
            int top = tile == null ? 0 : tile.offset_y() * header.tile_size_y();
            int rows = tile == null ? image.height() : Math.min(tile.height(), image.height() - top);
            int columns = tile == null ? width : Math.min(tile.width(), width - left);
            for (int c = 0; c < 4; c++) {
                long plane = channels[c] < 0
                        ? 0
                        : PointerBuffer.create(planes, image.num_channels()).get(channels[c]);
                for (int y = 0; y < rows; y++) {
                    int to = size * (4 * ((top + y) * width + left) + c);
                    copyRow(plane == 0 ? 0 : plane + (long) size * y * stride, columns, size, pixels, to);
                }
            }
        }
        return Image.wrap(width, image.height(), format, pixels);
    }

    /** Copies values to every fourth place. With no address, they are ones. */
    private static void copyRow(long from, int count, int size, ByteBuffer pixels, int to) {
        for (int x = 0; x < count; x++) {
            if (size == 2) {
                pixels.putShort(to + 8 * x, from == 0 ? HALF_ONE : MemoryUtil.memGetShort(from + 2L * x));
            } else {
                pixels.putFloat(to + 16 * x, from == 0 ? 1 : MemoryUtil.memGetFloat(from + 4L * x));
            }
        }
    }
}
