package org.vitrine.viewer.view;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.vitrine.api.Subscription;
import org.vitrine.api.view.Notice;
import org.vitrine.viewer.plugins.Fault;
import org.vitrine.viewer.plugins.Owner;

/** The callbacks of one kind that a program has given a view. One that throws is reported and removed. */
final class Callbacks<T> {
    /** One registration. */
    final class Entry implements Owner, Subscription {
        final T callback;

        private Entry(T callback) {
            this.callback = callback;
        }

        @Override
        public void disable(Throwable cause) {
            if (entries.contains(this)) {
                close();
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
        Entry entry = new Entry(callback);
        entries.add(entry);
        return entry;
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
