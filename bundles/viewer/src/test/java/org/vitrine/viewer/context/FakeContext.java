package org.vitrine.viewer.context;

import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import org.lwjgl.system.FunctionProvider;

/** A context with no driver behind it, whose lock is one that a test can look at. */
final class FakeContext extends Context {
    final ReentrantLock lock = new ReentrantLock();
    boolean destroyed;

    private final String name;

    FakeContext(String name) {
        this.name = name;
    }

    @Override
    public String system() {
        return name;
    }

    @Override
    void bindFunctions() {}

    @Override
    Optional<FunctionProvider> functions() {
        return Optional.empty();
    }

    @Override
    void attach() {}

    @Override
    void detach() {}

    @Override
    @SuppressWarnings("LockNotBeforeTry") // Context pairs it with unlock.
    void lock() {
        lock.lock();
    }

    @Override
    void unlock() {
        lock.unlock();
    }

    @Override
    void destroy() {
        destroyed = true;
    }
}
