package org.vitrine.formats.stl;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneTarget;
import org.vitrine.api.format.SceneWriter;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.export.Baked;
import org.vitrine.formats.common.export.BinaryOutput;
import org.vitrine.formats.common.export.Feature;

/** Writes binary STL: triangles and nothing else. */
@Component
@PluginName("stl")
@FileSuffixes("stl")
@ServiceDescription("Binary STL")
public final class StlWriter implements SceneWriter {
    @Override
    public void write(Scene scene, SceneTarget target) throws IOException {
        Feature.reportLosses(scene, target, Set.of(), new Vector3f(0, 0, 1), 0);
        if (scene.origin().lengthSquared() > 0) {
            target.lost("the precision of coordinates far from the origin");
        }
        List<Placement> surfaces = Placement.meshes(scene.root()).stream()
                .filter(placement -> placement.mesh().topology().corners() == 3)
                .toList();
        long count = surfaces.stream()
                .mapToLong(placement -> placement.mesh().primitiveCount())
                .sum();
        if (count == 0 || count > 0xFFFFFFFFL) {
            throw new IOException("STL cannot hold a scene of " + count + " triangles");
        }
        BinaryOutput out = new BinaryOutput(target.stream());
        out.next()
                .put(Arrays.copyOf("Binary STL from Vitrine".getBytes(StandardCharsets.US_ASCII), 80))
                .putInt((int) count);
        for (Placement placement : surfaces) {
            writeFacets(new Baked(scene, placement), out);
        }
        out.flush();
    }

    private static void writeFacets(Baked mesh, BinaryOutput out) throws IOException {
        Vector3d[] facet = {new Vector3d(), new Vector3d(), new Vector3d(), new Vector3d()};
        Vector3d edge = new Vector3d();
        for (int first = 0; first < mesh.cornerCount(); first += 3) {
            for (int corner = 0; corner < 3; corner++) {
                mesh.position(mesh.corner(first + corner), facet[corner + 1]);
            }
            if (!facet[2].sub(facet[1], facet[0])
                    .cross(facet[3].sub(facet[1], edge))
                    .normalize()
                    .isFinite()) {
                facet[0].zero();
            }
            ByteBuffer bytes = out.next();
            for (Vector3d vector : facet) {
                bytes.putFloat((float) vector.x).putFloat((float) vector.y).putFloat((float) vector.z);
            }
            bytes.putShort((short) 0);
        }
    }
}
