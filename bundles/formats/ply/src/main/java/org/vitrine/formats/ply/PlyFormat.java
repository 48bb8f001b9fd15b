package org.vitrine.formats.ply;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.Color;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.material.MapSlot;
import org.vitrine.api.material.Material;
import org.vitrine.api.material.Sampler;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.Parallel;
import org.vitrine.formats.common.habits.Habits;
import org.vitrine.formats.common.mesh.MeshData;
import org.vitrine.formats.common.ply.PlyHeader;
import org.vitrine.formats.common.text.TextFile;

/** The Stanford polygon format. */
@Component
@PluginName("ply")
@FileSuffixes("ply")
@ServiceDescription("Stanford PLY")
public final class PlyFormat implements SceneFormat {
    @Override
    public boolean recognizes(SceneSource source) {
        return PlyHeader.hasMagic(source);
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        TextFile text = TextFile.of(source);
        PlyHeader header = new PlyHeader(text.source());
        MeshData mesh = new MeshData(source);
        PlyMesh meaning = new PlyMesh(source, header, mesh);
        Optional<ByteOrder> order = header.order();
        if (order.isPresent()) {
            new BinaryRows(source, header.length(), order.get()).read(header, meaning);
        } else {
            new TextRows(text, header, meaning).read();
        }
        Habits habits = new Habits(source);
        Scene scene = mesh.toScene(materials(source, header.textureFiles, habits));
        habits.settle(scene.root());
        return scene;
    }

    private static List<@Nullable Material> materials(SceneSource source, List<String> files, Habits habits)
            throws IOException {
        Parallel.forEach(files.size(), i -> habits.picture(source, files.get(i)));
        List<@Nullable Material> materials = new ArrayList<>();
        for (String file : files) {
            materials.add(habits.map(source, file, MapSlot.BASE_COLOR, Sampler.DEFAULT)
                    .map(map -> {
                        Material material = new ClassicMaterial().setDiffuse(Color.WHITE);
                        material.setMap(MapSlot.BASE_COLOR, map);
                        return material;
                    })
                    .orElse(null));
        }
        return materials;
    }
}
