package org.vitrine.api.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.vitrine.api.Subscription;

/**
 * Values of options, kept by name as text, so that a value outlives the plugin that defined it. Any thread may use it;
 * listeners run on the thread that made the change.
 */
public final class Options {
    private record Parsed(Option<?> option, String text, Object value) {}

    private final Map<String, String> texts = new ConcurrentHashMap<>();
    private final Map<String, Parsed> parsed = new ConcurrentHashMap<>();
    private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();
    private final BiConsumer<String, String> check;

    /** Creates values that are not checked until they are read or given to a view. */
    public Options() {
        this((name, text) -> {});
    }

    /** Creates values that {@code check} sees first, with name and text; it throws to refuse one. */
    public Options(BiConsumer<String, String> check) {
        this.check = check;
    }

    /**
     * Returns the value, or the default where none is set.
     *
     * @throws IllegalArgumentException if the text that is set does not suit this definition
     */
    @SuppressWarnings("unchecked") // A cached value came from the very same option's parser.
    public <T> T get(Option<T> option) {
        String text = text(option);
        Parsed known = parsed.get(option.name());
        if (known == null || known.option != option || !known.text.equals(text)) {
            known = new Parsed(option, text, option.parse(text));
            parsed.put(option.name(), known);
        }
        return (T) known.value;
    }

    /** Returns the value or default as a user would type it. */
    public String text(Option<?> option) {
        return texts.getOrDefault(option.name(), option.defaultText());
    }

    public boolean isSet(String name) {
        return texts.containsKey(name);
    }

    public <T> Options set(Option<T> option, T value) {
        String text = OptionText.format(value);
        option.parse(text);
        return set(option.name(), text);
    }

    /**
     * Sets a value from text. One that is refused, by a listener too, leaves the old value.
     *
     * @throws IllegalArgumentException for a view's options, if the name is unknown or the text does not suit it
     */
    public Options set(String name, String text) {
        check.accept(name, text);
        String before = texts.put(name, text);
        List<Consumer<String>> told = new ArrayList<>();
        try {
            for (Consumer<String> listener : listeners) {
                listener.accept(name);
                told.add(listener);
            }
        } catch (IllegalArgumentException refusal) {
            texts.compute(name, (unused, refused) -> before);
            told.forEach(listener -> listener.accept(name));
            throw refusal;
        }
        return this;
    }

    /** Returns an option to its default. */
    public Options reset(String name) {
        return texts.remove(name) == null ? this : changed(name);
    }

    /** Returns a sorted copy of the values that are set. */
    public Map<String, String> asMap() {
        return new TreeMap<>(texts);
    }

    /** Calls the listener with the name of each option that is set or reset. */
    public Subscription onChange(Consumer<String> listener) {
        return Subscription.adding(listeners, listener);
    }

    private Options changed(String name) {
        for (Consumer<String> listener : listeners) {
            listener.accept(name);
        }
        return this;
    }

    @Override
    public String toString() {
        return asMap().toString();
    }
}
