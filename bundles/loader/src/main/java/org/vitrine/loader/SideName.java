package org.vitrine.loader;

import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.vitrine.api.format.FileNames;

/**
 * The name of a side file as a model gives it, and the paths that it may have meant.
 *
 * @param text unquoted, and with forward slashes
 */
record SideName(String text) {
    private static final Pattern ROOT = Pattern.compile("^(?:[A-Za-z][A-Za-z0-9+.-]*:)?/+|^[A-Za-z]:");
    private static final List<String> CODE_PAGES = List.of(
            "UTF-8",
            "windows-1251",
            "windows-1250",
            "windows-31j",
            "GBK",
            "x-windows-949",
            "Big5",
            "x-MacRoman",
            "IBM850");
    private static final int MOST_STEPS = 32;
    /** Where exporters and asset stores put pictures, seen from the model's folder. */
    private static final List<String> NEARBY = List.of(
            "textures/",
            "../textures/",
            "../materials/textures/",
            "materials/textures/",
            "texture/",
            "tex/",
            "maps/",
            "images/",
            "materials/",
            "../",
            "../texture/",
            "../tex/",
            "../maps/",
            "../images/",
            "../sourceimages/",
            "../materials/",
            "../../textures/");
    /** The suffixes that a picture may have been converted to after the model named it, most likely first. */
    private static final List<String> PICTURE_SUFFIXES =
            List.of("png", "jpg", "jpeg", "tga", "tif", "tiff", "dds", "bmp", "webp", "exr", "psd", "gif", "tx", "tex");

    static SideName of(String written) {
        String text = written.strip();
        if (text.length() >= 2 && "\"'".indexOf(text.charAt(0)) >= 0 && text.endsWith(text.substring(0, 1))) {
            text = text.substring(1, text.length() - 1);
        }
        return new SideName(text.replace('\\', '/'));
    }

    /** Returns the form in which two names are equal if they differ only in letter case or Unicode composition. */
    static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    boolean isWebAddress() {
        return FileNames.isWebAddress(text);
    }

    boolean isAbsolute() {
        return ROOT.matcher(text).find();
    }

    /** Returns the text as written, then unescaped, then as other code pages would read its bytes. */
    Set<String> spellings() {
        Set<String> spellings = new LinkedHashSet<>(List.of(text, unescaped(text)));
        if (text.chars().anyMatch(c -> c > 127)) {
            for (String codePage : CODE_PAGES) {
                spellings.add(reread(codePage));
            }
        }
        return spellings;
    }

    /**
     * Returns paths relative to the model's folder, most likely first: the whole path, then ever shorter tails of it,
     * as when a project was moved or flattened, then the bare name in the folders where textures are usually put.
     */
    Set<String> candidates() {
        return candidates(NEARBY.subList(0, 2));
    }

    /**
     * Returns the {@link #candidates} with more of the folders nearby, and then all of them again under the suffixes of
     * other kinds of picture. They are too many to ask a server for.
     */
    Set<String> allCandidates() {
        Set<String> exact = candidates(NEARBY);
        Set<String> all = new LinkedHashSet<>(exact);
        String suffix = Source.suffixOf(text);
        if (suffix.isEmpty() || PICTURE_SUFFIXES.contains(suffix)) {
            for (String path : exact) {
                String stem = suffix.isEmpty() ? path : path.substring(0, Math.max(0, path.lastIndexOf('.')));
                PICTURE_SUFFIXES.forEach(other -> all.add(stem + "." + other));
            }
        }
        return all;
    }

    private Set<String> candidates(List<String> folders) {
        Set<String> candidates = new LinkedHashSet<>();
        List<String> names = new ArrayList<>();
        if (!isAbsolute()) {
            candidates.addAll(spellings());
        }
        for (String spelling : spellings()) {
            List<String> steps = List.of(ROOT.matcher(spelling).replaceFirst("").split("/+", -1));
            for (int first = Math.max(0, steps.size() - MOST_STEPS); first < steps.size(); first++) {
                candidates.add(String.join("/", steps.subList(first, steps.size())));
            }
            names.add(steps.get(steps.size() - 1));
        }
        for (String name : names) {
            folders.forEach(folder -> candidates.add(folder + name));
        }
        candidates.removeIf(path -> path.isEmpty() || ROOT.matcher(path).find());
        return candidates;
    }

    static String unescaped(String text) {
        try {
            return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8)
                    .replace('\\', '/');
        } catch (IllegalArgumentException notEscapes) {
            return text;
        }
    }

    private String reread(String codePage) {
        Charset western = Charset.forName("windows-1252");
        Charset readAs = western.newEncoder().canEncode(text) ? western : StandardCharsets.ISO_8859_1;
        if (!Charset.isSupported(codePage) || !readAs.newEncoder().canEncode(text)) {
            return text;
        }
        try {
            ByteBuffer bytes = readAs.encode(text);
            return Charset.forName(codePage).newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException notThisCodePage) {
            return text;
        }
    }
}
