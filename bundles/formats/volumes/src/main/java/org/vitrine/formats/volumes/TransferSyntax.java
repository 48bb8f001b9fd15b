package org.vitrine.formats.volumes;

import org.vitrine.api.format.Messages;

/** How a DICOM file encodes its elements and pixels, by its identifier in PS3.6. */
record TransferSyntax(String uid) {
    private static final String ROOT = "1.2.840.10008.1.2";

    static final TransferSyntax IMPLICIT = new TransferSyntax(ROOT);
    static final TransferSyntax DEFLATED = new TransferSyntax(ROOT + ".1.99");
    static final TransferSyntax BIG_ENDIAN = new TransferSyntax(ROOT + ".2");
    static final TransferSyntax BASELINE_JPEG = new TransferSyntax(ROOT + ".4.50");
    static final TransferSyntax RUN_LENGTH = new TransferSyntax(ROOT + ".5");

    boolean isLosslessJpeg() {
        return uid.equals(ROOT + ".4.57") || uid.equals(ROOT + ".4.70");
    }

    @Override
    public String toString() {
        String name = switch (uid.startsWith(ROOT) ? uid.substring(ROOT.length()) : "") {
            case ".1.99" -> "Deflated Explicit VR Little Endian";
            case ".4.51" -> "JPEG Extended";
            case ".4.80", ".4.81" -> "JPEG-LS";
            case ".4.90", ".4.91", ".4.92", ".4.93" -> "JPEG 2000";
            case ".4.100", ".4.101" -> "MPEG-2";
            case ".4.102", ".4.103", ".4.104", ".4.105", ".4.106" -> "H.264";
            case ".4.107", ".4.108" -> "H.265";
            case ".4.110", ".4.111", ".4.112" -> "JPEG XL";
            case ".4.201", ".4.202", ".4.203" -> "High-Throughput JPEG 2000";
            default -> "";
        };
        return name.isEmpty() ? Messages.printable(uid) : name + " (" + uid + ")";
    }
}
