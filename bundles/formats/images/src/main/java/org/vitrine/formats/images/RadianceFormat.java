package org.vitrine.formats.images;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.ImageFormat;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.plugin.PluginName;

/**
 * Ward's RGBE pictures, as linear floats. LWJGL 3.4.3's stb_image returns stray memory for a file whose rows are not
 * run-length encoded, so this does not use it.
 */
@Component
@PluginName("radiance")
@FileSuffixes("hdr")
@ServiceDescription("Radiance pictures")
public final class RadianceFormat implements ImageFormat {
    private static final Pattern RESOLUTION = Pattern.compile("([-+])Y +(\\d{1,9}) +\\+X +(\\d{1,9})");
    /** A run of 127 pixels takes two bytes in each of four channels. */
    private static final int MOST_PIXELS_A_BYTE = 16;

    @Override
    public boolean recognizes(SceneSource source) {
        String head = StandardCharsets.ISO_8859_1.decode(source.head()).toString();
        return head.startsWith("#?RADIANCE") || head.startsWith("#?RGBE");
    }

    @Override
    public Image read(SceneSource source) throws IOException {
        try {
            return read(source, source.read(0, source.size()));
        } catch (BufferUnderflowException e) {
            throw new MalformedSceneException(source.name(), "the file is truncated");
        }
    }

    private static Image read(SceneSource source, ByteBuffer in) throws IOException {
        for (String line = line(in); !line.isEmpty(); line = line(in)) {
            if (line.startsWith("FORMAT=") && !line.endsWith("rgbe")) {
                throw new MalformedSceneException(source.name(), "only RGBE is supported, not " + line);
            }
        }
        Matcher size = RESOLUTION.matcher(line(in));
        if (!size.matches()) {
            throw MalformedSceneException.atOffset(source.name(), in.position(), "expected '-Y height +X width'");
        }
        int height = Integer.parseInt(size.group(2));
        int width = Integer.parseInt(size.group(3));
        source.options().limits().checkImage(source.name(), width, height);
        source.require(in.position(), (long) width * height / MOST_PIXELS_A_BYTE);
        ByteBuffer pixels =
                NativeCopy.allocate(source, width, height, PixelFormat.RGBA32F).order(ByteOrder.LITTLE_ENDIAN);
        byte[] row = new byte[4 * width];
        float[] light = new float[row.length];
        for (int y = 0; y < height; y++) {
            if (!readRow(in, row)) {
                throw MalformedSceneException.atOffset(source.name(), in.position(), "a run does not fit row " + y);
            }
            expand(row, light);
            pixels.asFloatBuffer().put(row.length * (size.group(1).equals("-") ? y : height - 1 - y), light);
        }
        return Image.wrap(width, height, PixelFormat.RGBA32F, pixels);
    }

    private static String line(ByteBuffer in) {
        StringBuilder line = new StringBuilder();
        for (byte next = in.get(); next != '\n'; next = in.get()) {
            line.append((char) (next & 255));
        }
        return line.toString().strip();
    }

    /** Reads one row, plain or with runs in each channel, and tells whether it was sound. */
    private static boolean readRow(ByteBuffer in, byte[] row) {
        int width = row.length / 4;
        in.get(row, 0, 4);
        if (width < 8 || width > Short.MAX_VALUE || row[0] != 2 || row[1] != 2 || row[2] < 0) {
            in.get(row, 4, row.length - 4);
            return true;
        }
        if ((row[2] << 8 | (row[3] & 255)) != width) {
            return false;
        }
        for (int channel = 0; channel < 4; channel++) {
            for (int x = 0; x < width; ) {
                int code = in.get() & 255;
                int end = x + (code > 128 ? code - 128 : code);
                if (end == x || end > width) {
                    return false;
                }
                for (byte repeated = code > 128 ? in.get() : 0; x < end; x++) {
                    row[4 * x + channel] = code > 128 ? repeated : in.get();
                }
            }
        }
        return true;
    }

    private static void expand(byte[] rgbe, float[] light) {
        for (int i = 0; i < rgbe.length; i += 4) {
            float unit = rgbe[i + 3] == 0 ? 0 : Math.scalb(1f, (rgbe[i + 3] & 255) - 136);
            light[i] = (rgbe[i] & 255) * unit;
            light[i + 1] = (rgbe[i + 1] & 255) * unit;
            light[i + 2] = (rgbe[i + 2] & 255) * unit;
            light[i + 3] = 1;
        }
    }
}
