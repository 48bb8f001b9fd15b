package org.vitrine.viewer.view;

import java.time.Duration;
import java.util.function.Consumer;
import org.vitrine.api.Subscription;
import org.vitrine.api.view.Notice;
import org.vitrine.viewer.plugins.Fault;

/** A view's repeating tasks. */
final class Timers {
    private static final class Timer {
        final long periodNanos;
        final Runnable task;
        long due;

        Timer(long periodNanos, Runnable task) {
            this.periodNanos = periodNanos;
            this.task = task;
            due = System.nanoTime() + periodNanos;
        }
    }

    private final Callbacks<Timer> timers;

    Timers(Consumer<Notice> notices) {
        timers = new Callbacks<>("a timer", notices);
    }

    Subscription add(Duration period, Runnable task) {
        if (period.isNegative() || period.isZero()) {
            throw new IllegalArgumentException("a timer needs a period above zero, not " + period);
        }
        return timers.add(new Timer(period.toNanos(), task), task);
    }

    void endAllFrom(ClassLoader stopped) {
        timers.endAllFrom(stopped);
    }

    /** Runs what is due, and returns the nanoseconds until the next. A late timer does not catch up. */
    long tick() {
        long soonest = Long.MAX_VALUE;
        for (Callbacks<Timer>.Entry entry : timers.entries()) {
            Timer timer = entry.callback;
            long late = System.nanoTime() - timer.due;
            if (late >= 0) {
                timer.due += (late / timer.periodNanos + 1) * timer.periodNanos;
                Fault.contain(entry, timer.task);
            }
            soonest = Math.min(soonest, timer.due - System.nanoTime());
        }
        return soonest;
    }
}
