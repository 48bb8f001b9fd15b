package org.vitrine.formats._3mf;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.joml.Vector3f;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.SceneTarget;
import org.vitrine.api.format.SceneWriter;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.NodePath;
import org.vitrine.api.scene.Placement;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.export.Feature;

/** Writes 3MF for slicers: an object for each named part, in its present pose, with colours and colour textures. */
@Component
@PluginName("3mf")
@FileSuffixes("3mf")
@ServiceDescription("3D Manufacturing Format")
public final class ThreeMfWriter implements SceneWriter {
    private static final Set<Feature> KEPT = EnumSet.of(
            Feature.NAMES, Feature.VERTEX_COLORS, Feature.TEXTURE_COORDINATES, Feature.MATERIALS, Feature.TEXTURES);
    private static final String PROLOG = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final String MODEL_PATH = "3D/3dmodel.model";
    private static final String CONTENT_TYPES = PROLOG + """
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
            <Default Extension="png" ContentType="image/png"/>
            </Types>
            """;

    @Override
    public void write(Scene scene, SceneTarget target) throws IOException {
        double meters = scene.metersPerUnit().orElse(1e-3);
        Map.Entry<String, Double> unit = ModelPart.METERS.entrySet().stream()
                .filter(known -> Math.abs(known.getValue() / meters - 1) < 1e-6)
                .findAny()
                .orElse(Map.entry("millimeter", 1e-3));
        Feature.reportLosses(scene, target, KEPT, new Vector3f(0, 0, 1), unit.getValue());

        ZipOutputStream zip = new ZipOutputStream(target.stream());
        zip.setLevel(Deflater.BEST_SPEED);
        put(zip, "[Content_Types].xml", utf8(CONTENT_TYPES));
        put(zip, "_rels/.rels", relationships("3dmodel", List.of(MODEL_PATH)));
        start(zip, MODEL_PATH);
        Writer out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8), 1 << 16);
        out.write(PROLOG);
        ModelWriter model = new ModelWriter(scene, target, out);
        model.write(unit.getKey(), parts(scene));
        out.flush();
        for (Map.Entry<String, byte[]> picture : model.pictures.entrySet()) {
            put(zip, picture.getKey(), picture.getValue());
        }
        if (!model.pictures.isEmpty()) {
            put(zip, "3D/_rels/3dmodel.model.rels", relationships("3dtexture", model.pictures.keySet()));
        }
        zip.finish();
    }

    /** Gathers the triangles under each named node, since a solid of several materials is closed only as a whole. */
    private static Map<NodePath, List<Placement>> parts(Scene scene) throws IOException {
        Map<NodePath, List<Placement>> parts = new LinkedHashMap<>();
        for (Placement placement : Placement.meshes(scene.root())) {
            NodePath part = placement.path();
            for (NodePath above; part.node().name().isEmpty() && (above = part.parent()) != null; ) {
                part = above;
            }
            if (placement.mesh().topology().corners() == 3 && placement.mesh().primitiveCount() > 0) {
                parts.computeIfAbsent(part, unused -> new ArrayList<>()).add(placement);
            }
        }
        if (parts.isEmpty()) {
            throw new IOException("3MF holds only triangles, and the scene has none");
        }
        return parts;
    }

    private static byte[] relationships(String type, Collection<String> paths) {
        StringBuilder xml = new StringBuilder(PROLOG)
                .append("<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">\n");
        int id = 0;
        for (String path : paths) {
            xml.append("<Relationship Id=\"rel" + id++ + "\" Target=\"/" + path
                    + "\" Type=\"http://schemas.microsoft.com/3dmanufacturing/2013/01/" + type + "\"/>\n");
        }
        return utf8(xml + "</Relationships>\n");
    }

    private static void put(ZipOutputStream zip, String path, byte[] bytes) throws IOException {
        start(zip, path);
        zip.write(bytes);
    }

    /** Entries carry a fixed date, so that one scene always gives the same file. */
    private static void start(ZipOutputStream zip, String path) throws IOException {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
