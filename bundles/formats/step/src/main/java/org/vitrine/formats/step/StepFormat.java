package org.vitrine.formats.step;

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

/** STEP exchange files (ISO 10303-21) of AP203, AP214 and AP242. */
@Component
@PluginName("step")
@FileSuffixes({"step", "stp", "stpz", "p21"})
@ServiceDescription("STEP")
public final class StepFormat implements SceneFormat {
    /** Building models share the syntax, and have a reader of their own. */
    private static final Pattern IFC = Pattern.compile("FILE_SCHEMA\\s*\\(\\s*\\(\\s*'IFC");

    @Override
    public boolean recognizes(SceneSource source) {
        String head = Encodings.head(source.head());
        return head.stripLeading().startsWith("ISO-10303-21")
                && !IFC.matcher(head).find();
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        return new Load(source).toScene();
    }
}
