package org.vitrine.formats.tiff;

import com.twelvemonkeys.imageio.plugins.tiff.TIFFImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.ImageFormat;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Image;
import org.vitrine.api.material.PixelFormat;
import org.vitrine.api.plugin.PluginName;

/** The first picture of a TIFF or BigTIFF. The reader is made directly: ImageIO's registry would pin this bundle. */
@Component
@PluginName("tiff")
@FileSuffixes({"tif", "tiff"})
@ServiceDescription("TIFF pictures")
public final class TiffFormat implements ImageFormat {
    private static final Set<Integer> SIGNATURES = Set.of(0x002A4949, 0x2A004D4D, 0x002B4949, 0x2B004D4D);

    @Override
    public boolean recognizes(SceneSource source) {
        return source.size() >= 8 && SIGNATURES.contains(source.head().getInt(0));
    }

    @Override
    public Image read(SceneSource source) throws IOException {
        ImageReader reader = new TIFFImageReaderSpi().createReaderInstance(null);
        try (ImageInputStream in =
                new ByteArrayImageInputStream(source.read(0, source.size()).array())) {
            reader.setInput(in);
            source.options().limits().checkImage(source.name(), reader.getWidth(0), reader.getHeight(0));
            return convert(reader.read(0));
        } catch (MalformedSceneException | InterruptedIOException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new MalformedSceneException(source.name(), "the picture is truncated or damaged (" + e + ")");
        } finally {
            reader.dispose();
        }
    }

    /** Takes grey and RGB samples as they are: Java 2D would take grey for linear light, and change normal maps. */
    private static Image convert(BufferedImage picture) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        ColorModel model = picture.getColorModel();
        int space = model.getColorSpace().getType();
        if (!(model instanceof ComponentColorModel)
                || (space != ColorSpace.TYPE_GRAY && space != ColorSpace.TYPE_RGB)) {
            return Image.ofArgb(width, height, picture.getRGB(0, 0, width, height, null, 0, width));
        }
        boolean floats =
                model.getTransferType() == DataBuffer.TYPE_FLOAT || model.getTransferType() == DataBuffer.TYPE_DOUBLE;
        PixelFormat format = floats ? PixelFormat.RGBA32F : PixelFormat.SRGB8_ALPHA8;
        float fullScale = floats ? 1 : (float) (Math.pow(2, model.getComponentSize(0)) - 1);
        int bands = picture.getRaster().getNumBands();
        int colors = model.getNumColorComponents();
        ByteBuffer pixels = ByteBuffer.allocate(Math.toIntExact((long) width * height * format.bytes()))
                .order(ByteOrder.LITTLE_ENDIAN);
        float[] row = new float[width * bands];
        for (int y = 0; y < height; y++) {
            picture.getRaster().getPixels(0, y, width, 1, row);
            for (int at = 0; at < row.length; at += bands) {
                float alpha = model.hasAlpha() ? row[at + colors] / fullScale : 1;
                float divisor = model.isAlphaPremultiplied() && alpha > 0 ? alpha * fullScale : fullScale;
                for (int i = 0; i < 4; i++) {
                    float value = i == 3 ? alpha : row[at + i % colors] / divisor;
                    if (floats) {
                        pixels.putFloat(value);
                    } else {
                        pixels.put((byte) Math.min(255, Math.round(255 * value)));
                    }
                }
            }
        }
        return Image.wrap(width, height, format, pixels.flip());
    }
}
