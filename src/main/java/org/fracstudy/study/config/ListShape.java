package org.fracstudy.study.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fracstudy.analysis.core.SeriesName;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** A list. One item may stand without brackets, so {@code [1, -1]} also serves as a list of one vector. */
record ListShape(Shape item, Option option) implements Shape {
    /** Each bandwidth, horizon or date is more work. Names are bounded by the data that they name. */
    private static final int MOST_ITEMS = 1000;

    @Override
    public @Nullable Object read(YamlNode node, String key, BindingContext reading) {
        List<YamlNode> nodes = ofSeries() ? reading.expand(itemsOf(node)).orElse(null) : itemsOf(node);
        if (nodes == null) {
            return null;
        }
        if (nodes.size() < option.minItems() || nodes.size() > option.maxItems()) {
            reading.mistakes().add(node.line(), "'" + key + "' takes " + size() + " items, but has " + nodes.size());
            return null;
        }
        if (nodes.size() > MOST_ITEMS
                && !ofSeries()
                && !(item instanceof ScalarShape scalar && scalar.type() == String.class)) {
            reading.mistakes()
                    .add(
                            node.line(),
                            "'" + key + "' has " + nodes.size() + " items, over the limit of " + MOST_ITEMS
                                    + ". List fewer");
            return null;
        }
        var values = new ArrayList<Object>();
        for (YamlNode each : nodes) {
            Object value = item.read(each, key, reading);
            if (value != null) {
                values.add(value);
            }
        }
        return values.size() == nodes.size() ? List.copyOf(values) : null;
    }

    boolean ofSeries() {
        return item instanceof ScalarShape scalar && scalar.type() == SeriesName.class;
    }

    private List<YamlNode> itemsOf(YamlNode node) {
        if (!(node instanceof YamlNode.Sequence sequence)) {
            return List.of(node);
        }
        boolean oneVector = item instanceof ListShape
                && !sequence.items().isEmpty()
                && sequence.items().stream().noneMatch(YamlNode.Sequence.class::isInstance);
        return oneVector ? List.of(node) : sequence.items();
    }

    private String size() {
        if (option.maxItems() == Integer.MAX_VALUE) {
            return option.minItems() + " or more";
        }
        return option.minItems() == option.maxItems()
                ? "" + option.minItems()
                : option.minItems() + " to " + option.maxItems();
    }

    @Override
    public Object write(Object value) {
        return ((List<?>) value).stream().map(item::write).toList();
    }

    @Override
    public Map<String, Object> schema() {
        var array = new LinkedHashMap<String, Object>();
        array.put("type", "array");
        array.put("items", item.schema());
        if (option.minItems() > 0) {
            array.put("minItems", option.minItems());
        }
        if (option.maxItems() < Integer.MAX_VALUE) {
            array.put("maxItems", option.maxItems());
        }
        return option.minItems() > 1 ? array : Map.of("anyOf", List.of(array, item.schema()));
    }

    @Override
    public String describe() {
        return item instanceof ListShape ? item.describe() + ", or several such lists" : "a list of " + items();
    }

    @Override
    public String plural() {
        return "lists of " + items();
    }

    private String items() {
        boolean sized = option.minItems() > 1 || option.maxItems() < Integer.MAX_VALUE;
        return (sized ? size() + " " : "") + item.plural();
    }

    @Override
    public List<RecordShape> records() {
        return item.records();
    }
}
