package org.vitrine.loader;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;

/** Things that end up under a model's name without being one. */
final class Impostors {
    private Impostors() {}

    /** Throws if the source is a Git LFS pointer or a web page, where {@code wanted} was expected. */
    static void refuse(SceneSource source, String wanted) throws MalformedSceneException {
        String text = text(source);
        if (text.startsWith("version https://git-lfs") || text.startsWith("version https://hawser")) {
            throw new MalformedSceneException(
                    source.name() + " is a Git LFS pointer, not " + wanted + ": run 'git lfs pull'");
        } else if (isHtml(text)) {
            throw new MalformedSceneException(
                    source.name() + " is an HTML page, not " + wanted + ": download the raw file that it links to");
        }
    }

    /** Throws if the source holds nothing, or nothing but white space. */
    static void refuseEmpty(SceneSource source) throws MalformedSceneException {
        // Zeros are not white space here: they are how a binary header may begin.
        if (source.size() == 0 || (source.size() < 80 && text(source).isEmpty())) {
            throw new MalformedSceneException(source.name() + " is empty");
        }
    }

    /** Returns the head in lower case, without leading space, byte-order mark or the zeros of UTF-16. */
    private static String text(SceneSource source) {
        String text =
                StandardCharsets.ISO_8859_1.decode(source.head()).toString().replace("\0", "");
        int start = 0;
        while (start < text.length() && " \t\r\n\u00EF\u00BB\u00BF\u00FF\u00FE".indexOf(text.charAt(start)) >= 0) {
            start++;
        }
        return text.substring(start).toLowerCase(Locale.ROOT);
    }

    private static boolean isHtml(String text) {
        String rest = text;
        while (rest.startsWith("<!--") || rest.startsWith("<?xml")) {
            String end = rest.startsWith("<!--") ? "-->" : "?>";
            int at = rest.indexOf(end);
            rest = at < 0 ? "" : rest.substring(at + end.length()).stripLeading();
        }
        return rest.startsWith("<!doctype html")
                || rest.startsWith("<html")
                || rest.startsWith("<head>")
                || rest.startsWith("<body");
    }
}
