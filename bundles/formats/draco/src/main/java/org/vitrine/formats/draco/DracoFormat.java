package org.vitrine.formats.draco;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.Color;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.Geometry;
import org.vitrine.api.geometry.Mesh;
import org.vitrine.api.geometry.Topology;
import org.vitrine.api.material.ClassicMaterial;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Node;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.draco.DracoData;

/** Draco's own files: one mesh or point cloud, with no materials. */
@Component
@PluginName({"draco", "drc"})
@FileSuffixes("drc")
@ServiceDescription("Draco")
public final class DracoFormat implements SceneFormat {
    @Override
    public boolean recognizes(SceneSource source) {
        return DracoData.hasMagic(source.head());
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        DracoData data = DracoData.decode(source.read(0, source.size()), source);
        Map<String, Attribute> attributes = new LinkedHashMap<>();
        for (DracoData.Column column : data.columns()) {
            Attribute values = column.values();
            boolean whole = values.type() != ComponentType.FLOAT;
            switch (column.kind()) {
                case POSITION -> attributes.putIfAbsent(Geometry.POSITION, values);
                case NORMAL -> attributes.putIfAbsent(Geometry.NORMAL, whole ? values.normalized() : values);
                case COLOR -> attributes.putIfAbsent(Geometry.COLOR, whole ? values.normalized() : values);
                case TEX_COORD -> attributes.putIfAbsent(Geometry.TEXCOORD_0, values);
                case GENERIC -> {}
            }
        }
        if (!attributes.containsKey(Geometry.POSITION)) {
            throw new MalformedSceneException(source.name(), "the file is empty of geometry: it has no positions");
        }
        Geometry.Builder geometry = Geometry.builder();
        attributes.forEach(geometry::attribute);
        Node node = new Node();
        try {
            node.setMesh(
                    data.triangles().length == 0
                            ? Mesh.of(geometry.build(), Topology.POINTS)
                            : Mesh.triangles(geometry.indices(data.triangles()).build()));
        } catch (IllegalArgumentException e) {
            throw new MalformedSceneException(source.name(), "the Draco data is damaged: " + e.getMessage());
        }
        if (attributes.containsKey(Geometry.COLOR)) {
            node.setMaterial(new ClassicMaterial().setDiffuse(Color.WHITE));
        }
        return new Scene(node);
    }
}
