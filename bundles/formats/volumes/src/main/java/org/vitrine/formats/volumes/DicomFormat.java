package org.vitrine.formats.volumes;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceDescription;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.format.FileSuffixes;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneFormat;
import org.vitrine.api.format.SceneSource;
import org.vitrine.api.geometry.Attribute;
import org.vitrine.api.geometry.ComponentType;
import org.vitrine.api.geometry.DataBuffer;
import org.vitrine.api.geometry.Field;
import org.vitrine.api.plugin.PluginName;
import org.vitrine.api.scene.Scene;
import org.vitrine.formats.common.data.Grid;

/** DICOM pictures: one file, or a folder of a series. */
@Component
@PluginName("dicom")
@FileSuffixes("dcm")
@ServiceDescription("DICOM pictures and series")
public final class DicomFormat implements SceneFormat {
    private record Slice(DicomFrame frame, Vector3dc position, double height) {}

    @Override
    public boolean recognizes(SceneSource source) {
        return DicomFile.isOne(source);
    }

    @Override
    public boolean readsSeries() {
        return true;
    }

    @Override
    public Scene read(SceneSource source) throws IOException {
        List<DicomFile> files = largestSeries(source);
        DicomFrame first = new DicomFrame(files.get(0), 0);
        Vector3d normal = first.across().normalize();
        List<Slice> slices = new ArrayList<>();
        for (DicomFile file : files) {
            double frames = Math.min(file.numbers(DicomFile.FRAMES, 0, 1)[0], (double) file.source.size() / 16);
            for (int i = 0; i == 0 || i < frames; i++) {
                DicomFrame frame = new DicomFrame(file, i);
                slices.add(new Slice(frame, frame.position(), frame.position().dot(normal)));
            }
        }
        slices = distinct(source, slices);
        Vector3dc origin = slices.get(0).position;
        Vector3d across = slices.size() == 1
                ? first.across()
                : slices.get(slices.size() - 1)
                        .position
                        .sub(origin, new Vector3d())
                        .div(slices.size() - 1.0);
        Matrix4d toFile = new Matrix4d()
                .set(new Matrix3d(first.step(0), first.step(1), across))
                .setTranslation(origin);
        Grid grid = new Grid(
                first.file().unsigned(DicomFile.COLUMNS, 0),
                first.file().unsigned(DicomFile.ROWS, 0),
                slices.size(),
                toFile);
        int count = grid.count(source);
        FloatArray values = new FloatArray();
        for (int i = 0; i < slices.size(); i++) {
            slices.get(i).frame.appendTo(values);
            if (slices.get(i).position.distance(new Vector3d(origin).fma(i, across)) > across.length() / 4) {
                source.warn("the slices are unevenly spaced, and are drawn evenly between the first and the last");
            }
            source.progress((double) i / slices.size());
        }
        Attribute samples = Attribute.of(
                DataBuffer.wrap(FloatBuffer.wrap(values.array(), 0, count)), ComponentType.FLOAT, 1, count);
        return grid.toScan(source, Field.of("value", Field.Domain.SAMPLE, samples))
                .setMetersPerUnit(0.001);
    }

    /** Orders the slices, and keeps the first of those at one place. */
    private static List<Slice> distinct(SceneSource source, List<Slice> slices) {
        List<Slice> kept = new ArrayList<>();
        for (Slice slice : slices.stream()
                .sorted(Comparator.comparingDouble(Slice::height))
                .toList()) {
            if (kept.isEmpty() || slice.height - kept.get(kept.size() - 1).height > 1e-4) {
                kept.add(slice);
            } else {
                source.warn("several slices lie at one place; the first of them is drawn");
            }
        }
        return kept;
    }

    private static List<DicomFile> largestSeries(SceneSource source) throws IOException {
        Map<List<Object>, List<DicomFile>> series = new LinkedHashMap<>();
        List<String> names = source.series();
        for (int i = 0; i < Math.max(1, names.size()); i++) {
            SceneSource each = names.isEmpty() ? source : source.sideFile(names.get(i));
            DicomFile file = names.isEmpty() || DicomFile.isOne(each) ? new DicomFile(each) : null;
            if (file != null && !file.pixels.isEmpty()) {
                List<Object> key = List.of(
                        file.text(DicomFile.SERIES),
                        file.unsigned(DicomFile.ROWS, 0),
                        file.unsigned(DicomFile.COLUMNS, 0));
                series.computeIfAbsent(key, unused -> new ArrayList<>()).add(file);
            }
        }
        if (series.size() > 1) {
            source.warn("the folder holds " + series.size() + " series; this is the one with the most files");
        }
        return series.values().stream()
                .max(Comparator.comparingInt(List::size))
                .orElseThrow(() -> new MalformedSceneException(
                        source.name(), "there are no pixels: it is no picture, or is truncated"));
    }
}
