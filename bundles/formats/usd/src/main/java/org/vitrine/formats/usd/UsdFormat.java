package org.vitrine.formats.usd;

import java.io.IOException;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;

/** Universal Scene Description as text, as a binary crate, or as a package of both with their textures. */
@Component
@PluginName("usd")
@FileSuffixes({"usd", "usda", "usdc", "usdz"})
@ServiceDescription("Universal Scene Description")
public final class UsdFormat implements SceneFormat {
    @Override
    public boolean recognizes(SceneSource source) {
        return Layers.isText(source)
                || Layers.isCrate(source)
                || Layers.rootOfPackage(source).isPresent();
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        return new SceneMaker(source, new Composer(source)).toScene();
    }
}
