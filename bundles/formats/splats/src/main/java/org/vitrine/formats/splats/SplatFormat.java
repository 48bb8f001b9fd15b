package org.vitrine.formats.splats;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.data.Splats;

/** The 32-byte records of web viewers. They have no header, so only the suffix tells them. */
@Component
@PluginName("splat")
@FileSuffixes("splat")
@ServiceDescription("Gaussian splats, 32 bytes each")
public final class SplatFormat implements SceneFormat {
    private static final int RECORD = 32;

    @Override
    public boolean recognizes(SceneSource source) {
        return source.suffix().equals("splat");
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        ByteBuffer in = source.read(0, (source.size() + RECORD - 1) / RECORD * RECORD);
        Splats splats = new Splats(source, in.remaining() / RECORD, 0);
        while (in.hasRemaining()) {
            splats.position.set(in.getFloat(), in.getFloat(), in.getFloat());
            splats.scale.set(in.getFloat(), in.getFloat(), in.getFloat());
            splats.color.set(next(in), next(in), next(in), next(in)).div(255);
            float w = next(in) - 128;
            splats.rotation.set(next(in) - 128, next(in) - 128, next(in) - 128, w);
            splats.add();
        }
        return splats.toScene();
    }

    private static float next(ByteBuffer in) {
        return in.get() & 255;
    }
}
