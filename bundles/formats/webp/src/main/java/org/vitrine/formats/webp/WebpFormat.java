package org.vitrine.formats.webp;

import com.twelvemonkeys.imageio.plugins.webp.WebPImageReaderSpi;
import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InterruptedIOException;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.ImageFormat;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.Image;
import org.vitrine.api.plugin.PluginName;

/** WebP, lossy and lossless. The reader is made directly: ImageIO's registry would pin this bundle for good. */
@Component
@PluginName("webp")
@FileSuffixes("webp")
@ServiceDescription("WebP pictures")
public final class WebpFormat implements ImageFormat {
    private static final int RIFF = 0x46464952;
    private static final int WEBP = 0x50424557;

    @Override
    public boolean recognizes(SceneSource source) {
        return source.size() >= 12
                && source.head().getInt(0) == RIFF
                && source.head().getInt(8) == WEBP;
    }

    @Override
    public Image read(SceneSource source) throws IOException {
        source.require(8, Integer.toUnsignedLong(source.read(4, 4).getInt()));
        ImageReader reader = new WebPImageReaderSpi().createReaderInstance(null);
        try (ImageInputStream in =
                new ByteArrayImageInputStream(source.read(0, source.size()).array())) {
            reader.setInput(in);
            source.options().limits().checkImage(source.name(), reader.getWidth(0), reader.getHeight(0));
            BufferedImage picture = reader.read(0);
            int width = picture.getWidth();
            int height = picture.getHeight();
            return Image.ofArgb(width, height, picture.getRGB(0, 0, width, height, null, 0, width));
        } catch (MalformedSceneException | InterruptedIOException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new MalformedSceneException(source.name(), "the picture is damaged (" + e + ")");
        } finally {
            reader.dispose();
        }
    }
}
