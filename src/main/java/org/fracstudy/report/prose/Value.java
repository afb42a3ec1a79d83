package org.fracstudy.report.prose;

import freemarker.ext.util.WrapperTemplateModel;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import freemarker.template.TemplateScalarModel;
import freemarker.template.TemplateSequenceModel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a template passes to a function: a cell, a list, a text or a number, whether the program made it or the template. */
record Value(TemplateModel model) {
    /** A function was given what it cannot use. The message follows the function's name. */
    static final class Misuse extends RuntimeException {
        Misuse(String message) {
            super(message);
        }
    }

    /** A field such as "series", one within another such as "shown.lr.p", or else a cell's statistic. */
    Optional<Value> find(String name) {
        int dot = name.indexOf('.');
        Optional<Value> outer = dot < 0 ? Optional.empty() : own(name.substring(0, dot));
        return outer.isPresent() && outer.get().model instanceof TemplateHashModel
                ? outer.get().own(name.substring(dot + 1))
                : own(name).or(() -> statistic(name));
    }

    Value get(String name) {
        return find(name).orElseThrow(() -> new Misuse("was given an item that has no \"" + name + "\"."));
    }

    /** A cell's period is a text, and its statistic of that name a number. */
    double number(String name) {
        return find(name)
                .filter(Value::isNumber)
                .or(() -> statistic(name))
                .orElseThrow(() -> new Misuse("was given an item that has no number \"" + name + "\"."))
                .number();
    }

    /** Whether a field is there, and is neither false nor empty. */
    boolean has(String name) {
        return find(name)
                .filter(field -> field.isList()
                        ? !field.items().isEmpty()
                        : !List.of(false, "").contains(field.key()))
                .isPresent();
    }

    private Optional<Value> statistic(String name) {
        return own("v").flatMap(statistics -> statistics.own(name));
    }

    private Optional<Value> own(String name) {
        return model instanceof TemplateHashModel hash
                ? read(() -> Optional.ofNullable(hash.get(name))).map(Value::new)
                : Optional.empty();
    }

    boolean isNumber() {
        return model instanceof TemplateNumberModel;
    }

    boolean isList() {
        return model instanceof TemplateSequenceModel;
    }

    double number() {
        return read(as(TemplateNumberModel.class, "a number")::getAsNumber).doubleValue();
    }

    String text() {
        return read(as(TemplateScalarModel.class, "a text")::getAsString);
    }

    List<Value> items() {
        TemplateSequenceModel list = as(TemplateSequenceModel.class, "a list");
        return IntStream.range(0, read(list::size))
                .mapToObj(i -> new Value(read(() -> list.get(i))))
                .toList();
    }

    /** The items of a list, or else this alone. */
    List<Value> spread() {
        return isList() ? items() : List.of(this);
    }

    /** Equal for texts or numbers that are equal, for lists of the same items in any order, and for one and the same cell. */
    Object key() {
        if (isNumber()) {
            // Adding zero makes -0 equal to 0.
            return number() + 0.0;
        }
        if (model instanceof TemplateScalarModel) {
            return text();
        }
        if (model instanceof TemplateBooleanModel flag) {
            return read(flag::getAsBoolean);
        }
        return isList()
                ? items().stream().map(Value::key).collect(Collectors.toSet())
                : new Identity(model instanceof WrapperTemplateModel wrapper ? wrapper.getWrappedObject() : model);
    }

    <T> T as(Class<T> type, String expected) {
        if (!type.isInstance(model)) {
            throw new Misuse("was given something else where it takes " + expected + ".");
        }
        return type.cast(model);
    }

    private record Identity(Object object) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Identity same && same.object == object;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(object);
        }
    }

    private interface Reading<T> {
        T get() throws TemplateModelException;
    }

    private static <T> T read(Reading<T> reading) {
        try {
            return reading.get();
        } catch (TemplateModelException e) {
            throw new Misuse("could not read its argument: " + e.getMessageWithoutStackTop());
        }
    }
}
