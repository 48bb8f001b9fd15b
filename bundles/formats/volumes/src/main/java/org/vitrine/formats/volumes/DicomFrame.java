package org.vitrine.formats.volumes;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.joml.Vector3d;
import org.vitrine.api.build.FloatArray;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.formats.common.data.NumberList;
import org.vitrine.formats.common.data.NumberType;

/** One slice: a frame of a DICOM file. */
record DicomFrame(DicomFile file, int index) {

    int pixelCount() {
        return (int) Math.min(
                Integer.MAX_VALUE, (long) file.unsigned(DicomFile.ROWS, 0) * file.unsigned(DicomFile.COLUMNS, 0));
    }

    /** Returns the step from one pixel to the next in a row (axis 0) or a column (axis 1). */
    Vector3d step(int axis) throws IOException {
        double[] cosines = file.numbers(DicomFile.ORIENTATION, index, 1, 0, 0, 0, 1, 0);
        return new Vector3d(cosines[3 * axis], cosines[3 * axis + 1], cosines[3 * axis + 2])
                .mul(file.numbers(DicomFile.SPACING, index, 1, 1)[1 - axis]);
    }

    /** Returns the step to the next slice, as far as this file alone tells. */
    Vector3d across() throws IOException {
        double gap = file.numbers(DicomFile.GAP, index, file.numbers(DicomFile.THICKNESS, index, 1)[0])[0];
        return step(0).cross(step(1)).normalize(gap == 0 ? 1 : Math.abs(gap));
    }

    Vector3d position() throws IOException {
        Vector3d stated = new Vector3d(file.numbers(DicomFile.POSITION, index, 0, 0, 0));
        return file.count(DicomFile.POSITION) > 1 ? stated : stated.fma(index, across());
    }

    /** Appends the rescaled values. A colour counts by the mean of its samples. */
    void appendTo(FloatArray values) throws IOException {
        int bytes = file.unsigned(DicomFile.BITS, 16) / 8;
        int samples = file.unsigned(DicomFile.SAMPLES, 1);
        if (Integer.bitCount(bytes) != 1 || bytes > 4 || samples < 1 || samples > 4) {
            throw fault("pixels of " + samples + " samples and " + file.unsigned(DicomFile.BITS, 16)
                    + " bits cannot be read");
        }
        NumberList stored = new NumberList(
                bytes == 1 ? NumberType.UINT8 : bytes == 2 ? NumberType.UINT16 : NumberType.UINT32,
                stored(bytes, samples));
        boolean planar = file.unsigned(DicomFile.PLANAR, 0) == 1 && file.pixels.size() == 1;
        int spare = 64 - Math.max(1, Math.min(8 * bytes, file.unsigned(DicomFile.BITS_STORED, 32)));
        boolean signed = file.unsigned(DicomFile.SIGNED, 0) == 1;
        double slope = file.numbers(DicomFile.SLOPE, index, 1)[0] / samples;
        double intercept = file.numbers(DicomFile.INTERCEPT, index, 0)[0];
        for (int pixel = 0, count = pixelCount(); pixel < count; pixel++) {
            long sum = 0;
            for (int sample = 0; sample < samples; sample++) {
                long bits = (long) stored.get(planar ? sample * count + pixel : pixel * samples + sample) << spare;
                sum += signed ? bits >> spare : bits >>> spare;
            }
            values.add((float) ((double) sum * slope + intercept));
        }
    }

    private ByteBuffer stored(int bytes, int samples) throws IOException {
        long length = (long) pixelCount() * bytes * samples;
        if (file.pixels.size() == 1
                && (index + 1) * length <= file.pixels.get(0).limit()) {
            return file.pixels
                    .get(0)
                    .slice((int) (index * length), (int) length)
                    .order(file.order);
        } else if (file.pixels.size() == 1) {
            throw fault("the pixels are truncated");
        }
        return new CompressedFrame(file, index, bytes, samples).decode();
    }

    private IOException fault(String problem) {
        return new MalformedSceneException(file.source.name(), problem);
    }
}
