package org.vitrine.formats.gltf;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import org.joml.Vector3f;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneTarget;
import org.vitrine.api.format.SceneWriter;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.export.Feature;

/** Writes GLB with the hierarchy, materials, pictures, skins, morph targets, animations, cameras and lights. */
@Component
@PluginName("glb")
@FileSuffixes("glb")
@ServiceDescription("Binary glTF 2.0")
public final class GlbWriter implements SceneWriter {
    private static final Set<Feature> KEPT = EnumSet.complementOf(EnumSet.of(
            Feature.HIDDEN_NODES,
            Feature.FACE_FIELDS,
            Feature.CONTENT,
            Feature.CUSTOM_ATTRIBUTES,
            Feature.BACK_MATERIALS,
            Feature.EFFECTS,
            Feature.INSTANCES));

    @Override
    public void write(Scene scene, SceneTarget target) throws IOException {
        Feature.reportLosses(scene, target, KEPT, new Vector3f(0, 1, 0), 1);
        Glb glb = new Glb();
        new NodeExport(scene, glb, target).export();
        glb.writeTo(target.stream());
    }
}
