package org.vitrine.launcher.tuner;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Every shape of lambda. Each answer is paired with the object that gave it. */
public final class Specimen extends AbstractList<String> implements Supplier<List<List<Object>>> {
    private final List<List<Object>> answers = new ArrayList<>();
    private long total = 7;

    private interface Greeter {
        @SuppressWarnings("UnnecessaryLambda") // A lambda in an interface is the point.
        default Supplier<String> greeting() {
            return () -> "hello " + (hashCode() == System.identityHashCode(this));
        }
    }

    private record Point(int x) {}

    @Override
    public List<List<Object>> get() {
        double wide = 2.5 + total;
        ask((Supplier<String>) () -> "constant", Supplier::get);
        ask((IntToDoubleFunction) x -> x * wide + total, f -> f.applyAsDouble(2));
        ask((Function<Integer, Point>) Point::new, f -> f.apply(3).x());
        ask((IntFunction<int[]>) int[]::new, f -> f.apply(4).length);
        ask((Function<String, Object>) String::length, f -> f.apply("five!"));
        ask((ToLongFunction<Character>) this::add, f -> f.applyAsLong('a'));
        ask((ToLongFunction<List<Integer>>) List::size, f -> f.applyAsLong(List.of(1)));
        ask((IntFunction<String>) "%d"::formatted, f -> f.apply(6));
        ask(new Greeter() {}.greeting(), Supplier::get);
        ask((Consumer<Integer>) this::add, f -> {
            f.accept(1);
            return total;
        });
        return answers;
    }

    /** Returns two that a class beside this one could not stand in for. */
    public List<Object> special() {
        BiConsumer<Integer, Integer> inherited = this::removeRange;
        return List.of(inherited, (Runnable & Serializable) () -> {});
    }

    private long add(long amount) {
        total += amount;
        return total;
    }

    private <F> void ask(F function, Function<F, Object> question) {
        answers.add(List.of(function, question.apply(function)));
    }

    @Override
    public String get(int index) {
        throw new IndexOutOfBoundsException(index);
    }

    @Override
    public int size() {
        return 0;
    }
}
