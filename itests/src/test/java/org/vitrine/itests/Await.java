package org.vitrine.itests;

import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for conditions. The limit only keeps a broken test from hanging. */
final class Await {
    /** The property multiplies it, for runs under an emulator. */
    static final Duration LIMIT = Duration.ofSeconds(30).multipliedBy(Integer.getInteger("vitrine.patience", 1));

    private Await() {}

    static void until(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + LIMIT.toNanos();
        while (!condition.call()) {
            if (System.nanoTime() > deadline) {
                fail("gave up waiting until " + what);
            }
            Thread.sleep(10);
        }
    }
}
