package org.vitrine.formats.clouds;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;
import org.vitrine.api.format.MalformedSceneException;
import org.vitrine.api.format.SceneSource;

/** An E57 file without the checksum that ends each of its pages. */
final class E57Pages {
    private static final int PAGE = 1024;
    private static final int DATA = PAGE - 4;

    private final SceneSource source;

    E57Pages(SceneSource source) {
        this.source = source;
    }

    /** Turns an offset that the file states into one that counts data alone. */
    static long logical(long physical) {
        return physical / PAGE * DATA + physical % PAGE;
    }

    ByteBuffer read(long logical, long length) throws IOException {
        source.require(logical, length);
        long first = logical / DATA;
        ByteBuffer pages = source.read(first * PAGE, ((logical + length + DATA - 1) / DATA - first) * PAGE)
                .order(ByteOrder.BIG_ENDIAN);
        ByteBuffer data = ByteBuffer.allocate(pages.limit());
        for (int at = 0; at < pages.limit(); at += PAGE) {
            CRC32C sum = new CRC32C();
            sum.update(pages.slice(at, DATA));
            if ((int) sum.getValue() != pages.getInt(at + DATA)) {
                throw MalformedSceneException.atOffset(
                        source.name(), first * PAGE + at, "a page does not match its checksum");
            }
            data.put(pages.slice(at, DATA));
        }
        return data.slice((int) (logical % DATA), (int) length).order(ByteOrder.LITTLE_ENDIAN);
    }
}
