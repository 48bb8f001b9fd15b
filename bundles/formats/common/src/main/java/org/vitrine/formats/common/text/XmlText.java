package org.vitrine.formats.common.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the readers with an XML parser of their own share. */
public final class XmlText {
    private static final Pattern ENTITY = Pattern.compile("&(amp|lt|gt|quot|apos|#\\d{1,7}|#x\\p{XDigit}{1,6});");

    private XmlText() {}

    /** Spells out the entities that XML itself defines. */
    public static String unescape(String written) {
        return written.indexOf('&') < 0
                ? written
                : ENTITY.matcher(written).replaceAll(entity -> Matcher.quoteReplacement(meaning(entity.group(1))));
    }

    private static String meaning(String entity) {
        return switch (entity) {
            case "amp" -> "&";
            case "lt" -> "<";
            case "gt" -> ">";
            case "quot" -> "\"";
            case "apos" -> "'";
            default -> {
                int code = entity.startsWith("#x")
                        ? Integer.parseInt(entity.substring(2), 16)
                        : Integer.parseInt(entity.substring(1));
                yield Character.isValidCodePoint(code) ? Character.toString(code) : "?";
            }
        };
    }
}
