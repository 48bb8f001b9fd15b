package org.vitrine.api.format;

/** Makes text that came from a file safe to show. */
public final class Messages {
    private Messages() {}

    /**
     * Writes control characters, line separators and the marks that reorder text as escapes such as {@code \x1b}, so
     * that a name cannot drive a terminal or forge a line of output. The password of a web address becomes {@code ***}.
     */
    public static String printable(String text) {
        return escaped(text.indexOf('@') < 0 ? text : text.replaceAll("(?i)(https?://[^/\\s:]*):[^/\\s]*@", "$1:***@"));
    }

    private static String escaped(String text) {
        int plain = 0;
        while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) <= '~') {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                safe.append("\\x").append(Character.forDigit(c >> 4, 16)).append(Character.forDigit(c & 15, 16));
            } else if ((c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
                safe.append("\\u").append(Integer.toHexString(c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }
}
