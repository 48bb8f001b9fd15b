package org.vitrine.formats.gltf;

import java.io.IOException;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.formats.common.draco.DracoData;

/** The geometry of a primitive that is there in Draco's form only. Its accessors say just how to read the values. */
final class DracoPrimitive {
    static final String EXTENSION = "KHR_draco_mesh_compression";

    private final Json ids;
    private final DracoData data;

    DracoPrimitive(Json extension, Buffers buffers, SceneSource source) throws IOException {
        ids = extension.object("attributes");
        data = DracoData.decode(buffers.read(buffers.span(extension.index("bufferView"))), source);
        for (DracoData.Column column : data.columns()) {
            buffers.account(column.values().buffer().sizeBytes());
        }
    }

    boolean has(String semantic) {
        return ids.has(semantic);
    }

    Attribute attribute(Vocabulary.Semantic semantic, Json accessor) {
        int id = ids.index(semantic.key());
        Attribute values = data.columns().stream()
                .filter(column -> column.id() == id)
                .map(DracoData.Column::values)
                .filter(found -> found.components() >= semantic.fewest() && found.components() <= semantic.most())
                .findFirst()
                .orElseThrow(
                        () -> new Fault("its Draco data has no attribute " + id + " that suits " + semantic.key()));
        return accessor.flag("normalized") && values.type() != ComponentType.FLOAT ? values.normalized() : values;
    }

    /** Returns the corners of the triangles; none for a point cloud. */
    int[] triangles() {
        return data.triangles();
    }
}
