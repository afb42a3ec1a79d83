package org.fracstudy.study.config;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** A record whose components are keys. If its first key is {@code file}, the file's name alone may stand for it. */
record RecordShape(Class<?> type, List<Property> components) implements Shape {
    private static final String SHORTHAND = "file";

    /** Keys of earlier releases that no longer do anything. A stored config may still have them. */
    private static final Set<String> RETIRED = Set.of("exhaustive");

    private static final ClassValue<RecordShape> SHAPES = new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
            return new RecordShape(
                    type,
                    Arrays.stream(type.getRecordComponents()).map(Property::of).toList());
        }
    };

    /** One component. */
    record Property(
            String name,
            RecordComponent component,
            Option option,
            Shape shape,
            @Nullable Object fallback) {
        static Property of(RecordComponent component) {
            Option option = Objects.requireNonNull(component.getAnnotation(Option.class), component::toString);
            String name = option.name().isEmpty()
                    ? component.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT)
                    : option.name();
            Shape shape = Shape.of(component.getGenericType(), option);
            return new Property(name, component, option, shape, fallback(name, option.fallback(), shape));
        }

        boolean required() {
            return option.fallback().isEmpty() && !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        }

        private static @Nullable Object fallback(String name, String yaml, Shape shape) {
            if (yaml.isEmpty()) {
                return null;
            }
            var mistakes = new Mistakes("the default of " + name);
            Object value = shape.read(Yaml.parse(yaml, mistakes), name, new BindingContext(mistakes));
            mistakes.throwIfAny();
            return value;
        }

        @Nullable
        Object valueIn(Object record) {
            try {
                return component.getAccessor().invoke(record);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    static RecordShape of(Class<?> type) {
        return SHAPES.get(type);
    }

    /** The keys as a user sees them, with inline records opened. */
    List<Property> keys() {
        return components.stream()
                .flatMap(key -> key.option.inline() ? ((RecordShape) key.shape).keys().stream() : Stream.of(key))
                .toList();
    }

    Set<String> names() {
        return new LinkedHashSet<>(keys().stream().map(Property::name).toList());
    }

    @Override
    public @Nullable Object read(YamlNode node, String key, BindingContext reading) {
        if (node instanceof YamlNode.Scalar && hasShorthand()) {
            var field = new YamlNode.Field(node.line(), node);
            return read(new YamlNode.Mapping(node.line(), Map.of(SHORTHAND, field)), key, reading);
        }
        return node instanceof YamlNode.Mapping mapping
                ? read(mapping, key, reading, List.of())
                : reading.refuse(node, key, this);
    }

    /** Reads the record from a mapping that may also hold other keys, which the caller reads. */
    @Nullable
    Object read(YamlNode.Mapping mapping, String key, BindingContext reading, Collection<String> others) {
        Set<String> known = names();
        known.addAll(others);
        mapping.fields().forEach((name, field) -> {
            if (!known.contains(name) && !RETIRED.contains(name)) {
                String cure = field.value() instanceof YamlNode.Empty && name.matches(".*[ ()].*")
                        ? "Between { and }, text with a comma needs quotes"
                        : Mistakes.suggest(name, known);
                reading.mistakes().add(field.line(), "'" + key + "' has no key '" + name + "'. " + cure);
            }
        });
        return build(mapping, key, reading);
    }

    /** Reads this record's keys, and passes over any others. */
    @Nullable
    Object build(YamlNode.Mapping mapping, String key, BindingContext reading) {
        @Nullable Object[] values = new Object[components.size()];
        boolean whole = true;
        for (int i = 0; i < values.length; i++) {
            Property each = components.get(i);
            YamlNode.Field field = mapping.fields().get(each.name);
            if (each.option.inline()) {
                values[i] = ((RecordShape) each.shape).build(mapping, key, reading);
            } else if (field != null && !(field.value() instanceof YamlNode.Empty)) {
                values[i] = each.shape.read(field.value(), each.name, reading);
            } else if (each.required()) {
                String doc = each.option.doc().replaceFirst("\\.$", "");
                reading.mistakes().add(mapping.line(), "'" + key + "' needs the key '" + each.name + "'. " + doc);
            } else {
                values[i] = each.fallback();
                continue;
            }
            whole &= values[i] != null;
        }
        return whole ? construct(values, mapping, key, reading) : null;
    }

    private @Nullable Object construct(@Nullable Object[] values, YamlNode node, String key, BindingContext reading) {
        try {
            return reading.note(create(values), node);
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof IllegalArgumentException refusal)) {
                throw new IllegalStateException(e);
            }
            reading.mistakes().add(node.line(), "in '" + key + "', " + refusal.getMessage());
            return null;
        }
    }

    /** Calls the record's constructor, which may refuse the values. */
    Object create(@Nullable Object[] values) throws InvocationTargetException {
        Class<?>[] types =
                components.stream().map(each -> each.component.getType()).toArray(Class<?>[]::new);
        try {
            return type.getDeclaredConstructor(types).newInstance(values);
        } catch (NoSuchMethodException | InstantiationException | IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public Map<String, Object> write(Object record) {
        var written = new LinkedHashMap<String, Object>();
        for (Property key : components) {
            Object value = key.valueIn(record);
            if (value != null && key.option.inline()) {
                written.putAll(((RecordShape) key.shape).write(value));
            } else if (value != null) {
                written.put(key.name, key.shape.write(value));
            }
        }
        return written;
    }

    @Override
    public Map<String, Object> schema() {
        Map<String, Object> schema = schemaOf(keys(), true);
        return hasShorthand() ? Map.of("anyOf", List.of(schema, Map.of("type", "string"))) : schema;
    }

    /** The schema of a mapping with these keys. Overrides repeat only some, so they require none. */
    static Map<String, Object> schemaOf(List<Property> keys, boolean complete) {
        Map<String, Object> schema = objectOf(propertiesOf(keys, complete));
        schema.put(
                "required",
                keys.stream()
                        .filter(key -> complete && key.required())
                        .map(Property::name)
                        .toList());
        return schema;
    }

    static Map<String, Object> propertiesOf(List<Property> keys, boolean complete) {
        var properties = new LinkedHashMap<String, Object>();
        for (Property key : keys) {
            var property = new LinkedHashMap<String, Object>();
            property.put("description", key.option.doc());
            property.putAll(key.shape.schema());
            Object fallback = key.fallback();
            if (fallback != null && complete) {
                property.put("default", key.shape.write(fallback));
            }
            properties.put(key.name, property);
        }
        return properties;
    }

    static Map<String, Object> objectOf(Map<String, Object> properties) {
        var schema = new LinkedHashMap<String, Object>();
        schema.put("type", "object");
        schema.put("properties", properties);
        schema.put("additionalProperties", false);
        return schema;
    }

    @Override
    public String describe() {
        return hasShorthand() ? "a file name or a set of keys" : "a set of keys";
    }

    @Override
    public String plural() {
        return hasShorthand() ? "file names or sets of keys" : "sets of keys";
    }

    @Override
    public List<RecordShape> records() {
        return List.of(this);
    }

    private boolean hasShorthand() {
        return !components.isEmpty() && keys().get(0).name.equals(SHORTHAND);
    }
}
