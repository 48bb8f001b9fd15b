package org.vitrine.formats.iges;

import java.io.IOException;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.text.Encodings;

/** The Initial Graphics Exchange Specification, in its fixed ASCII form. */
@Component
@PluginName("iges")
@FileSuffixes({"iges", "igs"})
@ServiceDescription("IGES")
public final class IgesFormat implements SceneFormat {
    private static final Pattern FIRST_LINE = Pattern.compile("[^\\n]{72}[SG][ 0]{6}1");

    @Override
    public boolean recognizes(SceneSource source) {
        return FIRST_LINE.matcher(Encodings.head(source.head())).lookingAt();
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        return new Load(source).toScene();
    }
}
