package org.fracstudy.analysis.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What tells apart the cells of one series: a few {@link Setting}s with their values. Code asks for a setting, and
 * never takes the text apart. Two specs are equal if results.csv shows them alike.
 */
public final class Spec {
    public static final Spec NONE = new Spec(List.of());

    private record Part(String setting, Object value, String text) {}

    private final List<Part> parts;
    private final String text;

    private Spec(List<Part> parts) {
        this.parts = parts;
        text = parts.stream().map(Part::text).filter(each -> !each.isEmpty()).collect(Collectors.joining(" "));
    }

    static Spec of(String setting, Object value, String text) {
        return new Spec(List.of(new Part(setting, value, text)));
    }

    /** A setting that a cell has or lacks, such as "detrended". */
    public static Spec flag(String word) {
        return of(word, true, word);
    }

    /** These settings, followed by some more. */
    public Spec and(Spec more) {
        return new Spec(Stream.concat(parts.stream(), more.parts.stream()).toList());
    }

    /** The same, if a condition holds. */
    public Spec andIf(boolean condition, Spec more) {
        return condition ? and(more) : this;
    }

    public Spec without(Setting<?> setting) {
        return new Spec(parts.stream()
                .filter(part -> !part.setting.equals(setting.name()))
                .toList());
    }

    public <T> Optional<T> get(Setting<T> setting) {
        return parts.stream()
                .filter(part -> part.setting.equals(setting.name()))
                .map(part -> setting.type().cast(part.value))
                .findFirst();
    }

    public boolean has(Setting<?> setting) {
        return get(setting).isPresent();
    }

    /** Whether this has every setting of another spec, with the same value. */
    public boolean includes(Spec other) {
        return parts.containsAll(other.parts);
    }

    /** Each setting by name, for templates: a number, true for a flag, or else the value as a config spells it. */
    public Map<String, Object> settings() {
        var settings = new LinkedHashMap<String, Object>();
        parts.forEach(part -> settings.put(
                part.setting,
                part.value instanceof Number || part.value instanceof Boolean
                        ? part.value
                        : Setting.spell(part.value)));
        return settings;
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Spec spec && text.equals(spec.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** The settings as the spec column of results.csv shows them. */
    @Override
    public String toString() {
        return text;
    }
}
