package org.vitrine.viewer.view;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.vitrine.api.Subscription;
import org.vitrine.api.view.Notice;
import org.vitrine.operations.Failures;
import org.vitrine.viewer.plugins.Fault;
import org.vitrine.viewer.plugins.Owner;

/** The callbacks of one kind that a program has given a view. One that throws is reported and removed. */
final class Callbacks<T> {
    /** One registration. */
    final class Entry implements Owner, Subscription {
        final T callback;

        /** The object of the program's or plugin's own, which {@link #callback} may wrap. */
        private final Object code;

        private Entry(T callback, Object code) {
            this.callback = callback;
            this.code = code;
        }

        @Override
        public void disable(Throwable cause) {
            if (entries.contains(this)) {
                close();
                Failures.trace(cause);
                notices.accept(Notice.error(noun + " is removed: " + Fault.describe(cause)));
            }
        }

        @Override
        public void close() {
            if (entries.remove(this)) {
                removed.accept(this);
            }
        }
    }

    private final List<Entry> entries = new CopyOnWriteArrayList<>();
    private final String noun;
    private final Consumer<Notice> notices;
    private final Consumer<Owner> removed;

    Callbacks(String noun, Consumer<Notice> notices) {
        this(noun, notices, owner -> {});
    }

    Callbacks(String noun, Consumer<Notice> notices, Consumer<Owner> removed) {
        this.noun = noun;
        this.notices = notices;
        this.removed = removed;
    }

    Subscription add(T callback) {
        return add(callback, callback);
    }

    Subscription add(T callback, Object code) {
        Entry entry = new Entry(callback, code);
        entries.add(entry);
        return entry;
    }

    /** Removes the callbacks that a plugin left behind when it stopped. */
    void endAllFrom(ClassLoader stopped) {
        for (Entry entry : entries) {
            if (entry.code.getClass().getClassLoader() == stopped) {
                entry.close();
            }
        }
    }

    List<Entry> entries() {
        return entries;
    }

    void each(Consumer<T> call) {
        for (Entry entry : entries) {
            Fault.contain(entry, () -> call.accept(entry.callback));
        }
    }

    /** Asks the newest first, until one says yes. */
    boolean any(Predicate<T> question) {
        List<Entry> all = List.copyOf(entries);
        AtomicBoolean taken = new AtomicBoolean();
        for (int i = all.size() - 1; i >= 0 && !taken.get(); i--) {
            Entry entry = all.get(i);
            Fault.contain(entry, () -> taken.set(question.test(entry.callback)));
        }
        return taken.get();
    }
}
