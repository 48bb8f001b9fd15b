package org.vitrine.formats.obj;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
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
import org.vitrine.formats.common.export.Feature;

/** Writes OBJ, with an MTL file and PNG textures beside it if the scene has materials. */
@Component
@PluginName("obj")
@FileSuffixes("obj")
@ServiceDescription("Wavefront OBJ")
public final class ObjWriter implements SceneWriter {
    private static final Set<Feature> KEPT = EnumSet.of(
            Feature.NAMES,
            Feature.LINES,
            Feature.POINTS,
            Feature.NORMALS,
            Feature.VERTEX_COLORS,
            Feature.TEXTURE_COORDINATES,
            Feature.MATERIALS,
            Feature.TEXTURES);

    /** How many of each kind of value are written already. */
    private static final class Written {
        long positions;
        long texCoords;
        long normals;
    }

    @Override
    public void write(Scene scene, SceneTarget target) throws IOException {
        Feature.reportLosses(scene, target, KEPT, new Vector3f(0, 1, 0), 0);
        List<Placement> placements = Placement.meshes(scene.root());
        MtlWriter library = new MtlWriter(target);
        Writer out = new BufferedWriter(new OutputStreamWriter(target.stream(), StandardCharsets.UTF_8), 1 << 16);
        out.write("# Made by Vitrine\n");
        boolean materials = placements.stream().anyMatch(placement -> placement.material() != null);
        if (materials) {
            out.write("mtllib " + library.fileName() + "\n");
        }
        Written written = new Written();
        String object = "";
        for (Placement placement : placements) {
            String name = MtlWriter.safe(placement.path().toString());
            if (!name.equals(object)) {
                out.write("o " + name + "\n");
                object = name;
            }
            if (materials) {
                out.write("usemtl " + library.nameOf(placement.material()) + "\n");
            }
            Baked mesh = new Baked(scene, placement);
            writeVertices(mesh, scene.origin().lengthSquared() > 0, out);
            writePrimitives(mesh, written, out);
        }
        out.flush();
        library.finish();
    }

    private static void writeVertices(Baked mesh, boolean precise, Writer out) throws IOException {
        Vector3d p = new Vector3d();
        Vector3f v = new Vector3f();
        for (int i = 0; i < mesh.vertexCount(); i++) {
            mesh.position(i, p);
            out.write(
                    precise
                            ? "v " + p.x + " " + p.y + " " + p.z
                            : "v " + (float) p.x + " " + (float) p.y + " " + (float) p.z);
            out.write(
                    mesh.hasColors()
                            ? " " + mesh.color(i, 0) + " " + mesh.color(i, 1) + " " + mesh.color(i, 2) + "\n"
                            : "\n");
            if (mesh.hasTexCoords()) {
                out.write("vt " + mesh.texCoord(i, v).x + " " + v.y + "\n");
            }
            if (mesh.hasNormals()) {
                out.write("vn " + mesh.normal(i, v).x + " " + v.y + " " + v.z + "\n");
            }
        }
    }

    private static void writePrimitives(Baked mesh, Written written, Writer out) throws IOException {
        boolean texCoords = mesh.width() == 3 && mesh.hasTexCoords();
        boolean normals = mesh.width() == 3 && mesh.hasNormals();
        for (int first = 0; first < mesh.cornerCount(); first += mesh.width()) {
            out.write("plf".charAt(mesh.width() - 1));
            for (int corner = first; corner < first + mesh.width(); corner++) {
                long vertex = mesh.corner(corner) + 1L;
                out.write(" " + (written.positions + vertex));
                out.write(texCoords ? "/" + (written.texCoords + vertex) : normals ? "/" : "");
                out.write(normals ? "/" + (written.normals + vertex) : "");
            }
            out.write('\n');
        }
        written.positions += mesh.vertexCount();
        written.texCoords += mesh.hasTexCoords() ? mesh.vertexCount() : 0;
        written.normals += mesh.hasNormals() ? mesh.vertexCount() : 0;
    }
}
