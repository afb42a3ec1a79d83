package org.fracstudy.study.config;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.ValueOrRule;
import org.jspecify.annotations.Nullable;

/** One of two forms. The first that fits is taken. */
record ValueOrRuleShape(Shape first, Shape second) implements Shape {
    @Override
    public @Nullable Object read(YamlNode node, String key, BindingContext reading) {
        if (fits(first, node)) {
            return new ValueOrRule<>(first.read(node, key, reading), null);
        }
        if (fits(second, node)) {
            return new ValueOrRule<>(null, second.read(node, key, reading));
        }
        // A set of keys can say which of them is wrong.
        return node instanceof YamlNode.Mapping && second instanceof RecordShape
                ? second.read(node, key, reading)
                : reading.refuse(node, key, this);
    }

    private static boolean fits(Shape shape, YamlNode node) {
        return shape.read(node, "", new BindingContext(new Mistakes(""))) != null;
    }

    @Override
    public Object write(Object value) {
        return ((ValueOrRule<?, ?>) value).map(first::write, second::write);
    }

    @Override
    public Map<String, Object> schema() {
        return Map.of("anyOf", List.of(first.schema(), second.schema()));
    }

    @Override
    public String describe() {
        return first.describe() + ", or " + second.describe();
    }

    @Override
    public String plural() {
        return first.plural() + ", or " + second.plural();
    }

    @Override
    public List<RecordShape> records() {
        return Stream.concat(first.records().stream(), second.records().stream())
                .toList();
    }
}
