package org.vitrine.formats.obj;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A texture statement of MTL: options such as {@code -s 2 2}, then a file name that may contain spaces. */
record MapStatement(String file, Vector3fc offset, Vector3fc scale, boolean clamp, float bumpScale) {
    private static final Set<String> WORD_OPTIONS =
            Set.of("-blendu", "-blendv", "-cc", "-clamp", "-imfchan", "-type", "-colorspace");
    private static final Map<String, Integer> NUMBER_OPTIONS =
            Map.of("-o", 3, "-s", 3, "-t", 3, "-mm", 2, "-bm", 1, "-boost", 1, "-texres", 1);

    static MapStatement parse(String text) {
        float[] offset = {0, 0, 0};
        float[] scale = {1, 1, 1};
        float[] bumpScale = {1};
        boolean clamp = false;
        String rest = text;
        while (true) {
            String[] split = rest.split("\\s+", 2);
            String option = split[0].toLowerCase(Locale.ROOT);
            if (split.length == 2 && WORD_OPTIONS.contains(option)) {
                split = split[1].split("\\s+", 2);
                clamp |= option.equals("-clamp") && split[0].equalsIgnoreCase("on");
                rest = split[split.length - 1];
            } else if (split.length == 2 && NUMBER_OPTIONS.containsKey(option)) {
                float[] values = switch (option) {
                    case "-o" -> offset;
                    case "-s" -> scale;
                    case "-bm" -> bumpScale;
                    default -> new float[NUMBER_OPTIONS.get(option)];
                };
                rest = numbers(split[1], values);
            } else {
                return new MapStatement(rest, new Vector3f(offset), new Vector3f(scale), clamp, bumpScale[0]);
            }
        }
    }

    /** Reads as many numbers as are there and fit, always leaving a last word for the file name. */
    private static String numbers(String text, float[] dest) {
        String rest = text;
        for (int i = 0; i < dest.length; i++) {
            String[] split = rest.split("\\s+", 2);
            if (split.length < 2 || !split[0].matches("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?")) {
                break;
            }
            dest[i] = Float.parseFloat(split[0].replace(',', '.'));
            rest = split[1];
        }
        return rest;
    }
}
