package org.vitrine.formats.dxf;

import java.io.IOException;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.habits.Habits;
import org.vitrine.formats.common.text.Encodings;

/** AutoCAD's Drawing Exchange Format of any release, as text or binary. */
@Component
@PluginName("dxf")
@FileSuffixes("dxf")
@ServiceDescription("AutoCAD DXF")
public final class DxfFormat implements SceneFormat {
    private static final Pattern SECTION = Pattern.compile("(?m)^[ \\t]*0[ \\t]*\\nSECTION[ \\t]*\\n[ \\t]*2[ \\t]*$");

    @Override
    public boolean recognizes(SceneSource source) {
        String head = Encodings.head(source.head());
        return head.startsWith(BinaryGroups.MAGIC) || SECTION.matcher(head).find();
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        String head = Encodings.head(source.head());
        if (head.startsWith("AC1")) {
            throw new MalformedSceneException(source.name(), "this is a DWG file; save it as DXF");
        }
        Groups groups = head.startsWith(BinaryGroups.MAGIC) ? new BinaryGroups(source) : new TextGroups(source);
        Scene scene = new Assembly(source, new Drawing(source, groups)).toScene();
        new Habits(source).settle(scene.root());
        return scene;
    }
}
