package org.fracstudy.study.config;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.analysis.core.TimePoint;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.option.ConfigNames;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** A number, a flag, text, a date, an enum in kebab-case, or a record with a static {@code parse(String)}. */
record ScalarShape(Class<?> type, Option option) implements Shape {
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");

    static @Nullable Method parserOf(Class<?> type) {
        return Arrays.stream(type.getDeclaredMethods())
                .filter(method -> method.getName().equals("parse"))
                .findFirst()
                .orElse(null);
    }

    @Override
    public @Nullable Object read(YamlNode node, String key, BindingContext reading) {
        if (!(node instanceof YamlNode.Scalar scalar)) {
            return reading.refuse(node, key, this);
        }
        try {
            Object value = parse(scalar.text());
            return value == null ? reading.refuse(node, key, this) : reading.note(value, node);
        } catch (InvocationTargetException e) {
            reading.mistakes()
                    .add(
                            node.line(),
                            "in '" + key + "', "
                                    + Objects.requireNonNull(e.getCause()).getMessage());
            return null;
        } catch (DateTimeParseException e) {
            return reading.refuse(node, key, this);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private @Nullable Object parse(String text) throws InvocationTargetException, IllegalAccessException {
        if (type == String.class) {
            return text;
        }
        if (isWhole() || isDecimal()) {
            return number(text);
        }
        if (isFlag()) {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "true", "yes" -> true;
                case "false", "no" -> false;
                default -> null;
            };
        }
        if (type.isEnum()) {
            int index = words().indexOf(text.toLowerCase(Locale.ROOT));
            return index < 0 ? null : type.getEnumConstants()[index];
        }
        return type == LocalDate.class
                ? LocalDate.parse(text)
                : Objects.requireNonNull(parserOf(type), type.getName()).invoke(null, text);
    }

    private @Nullable Object number(String text) {
        if (!(isWhole() ? WHOLE : DECIMAL).matcher(text).matches()) {
            return null;
        }
        double value = Double.parseDouble(text);
        if (!Double.isFinite(value) || value < option.min() || value > option.max()) {
            return null;
        }
        if (isDecimal()) {
            return value;
        }
        if (type == long.class) {
            return Long.parseLong(text);
        }
        return Math.abs(value) > Integer.MAX_VALUE ? null : Integer.valueOf(text);
    }

    @Override
    public Object write(Object value) {
        if (value instanceof Enum<?> constant) {
            return word(constant);
        }
        return value instanceof Number || value instanceof Boolean ? value : value.toString();
    }

    @Override
    public Map<String, Object> schema() {
        var schema = new LinkedHashMap<String, Object>();
        if (type.isEnum()) {
            schema.put("enum", words());
        } else if (isWhole() || isDecimal()) {
            schema.put("type", isWhole() ? "integer" : "number");
            if (Double.isFinite(option.min())) {
                schema.put("minimum", option.min());
            }
            if (Double.isFinite(option.max())) {
                schema.put("maximum", option.max());
            }
        } else {
            schema.put("type", isFlag() ? "boolean" : List.of("string", "number"));
        }
        return schema;
    }

    @Override
    public String describe() {
        if (type.isEnum()) {
            return "one of " + String.join(", ", words());
        }
        if (isWhole() || isDecimal()) {
            return (isWhole() ? "a whole number" : "a number") + range();
        }
        if (type == LocalDate.class || type == TimePoint.class) {
            return "a date such as 2003-01-31";
        }
        return isFlag() ? "true or false" : type == SeriesName.class ? "a series" : "text";
    }

    @Override
    public String plural() {
        if (type.isEnum()) {
            return "choices from " + String.join(", ", words());
        }
        if (isWhole() || isDecimal()) {
            return (isWhole() ? "whole numbers" : "numbers") + range();
        }
        if (type == LocalDate.class || type == TimePoint.class) {
            return "dates such as 2003-01-31";
        }
        return isFlag() ? "true or false" : type == SeriesName.class ? "series" : "texts";
    }

    private String range() {
        boolean below = Double.isFinite(option.min());
        boolean above = Double.isFinite(option.max());
        return (below ? " from " + Numbers.exact(option.min()) : "")
                + (above ? (below ? " to " : " up to ") + Numbers.exact(option.max()) : "");
    }

    private List<String> words() {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> word((Enum<?>) constant))
                .toList();
    }

    private static String word(Enum<?> constant) {
        return ConfigNames.of(constant);
    }

    private boolean isWhole() {
        return type == int.class || type == Integer.class || type == long.class;
    }

    private boolean isDecimal() {
        return type == double.class || type == Double.class;
    }

    private boolean isFlag() {
        return type == boolean.class || type == Boolean.class;
    }
}
