package org.fracstudy.study.config;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values under names that the user chooses, in the order written. */
record MapShape(Shape item) implements Shape {
    @Override
    public @Nullable Object read(YamlNode node, String key, BindingContext reading) {
        if (!(node instanceof YamlNode.Mapping mapping)) {
            return reading.refuse(node, key, this);
        }
        var values = new LinkedHashMap<String, Object>();
        mapping.fields().forEach((name, field) -> {
            Object value = item.read(field.value(), name, reading);
            if (value != null) {
                values.put(name, value);
            }
        });
        return values.size() == mapping.fields().size() ? Collections.unmodifiableMap(values) : null;
    }

    @Override
    public Object write(Object value) {
        var written = new LinkedHashMap<Object, Object>();
        ((Map<?, ?>) value).forEach((name, each) -> written.put(name, item.write(each)));
        return written;
    }

    @Override
    public Map<String, Object> schema() {
        var schema = new LinkedHashMap<String, Object>();
        schema.put("type", "object");
        schema.put("additionalProperties", item.schema());
        return schema;
    }

    @Override
    public String describe() {
        return "names, each with " + item.describe();
    }

    @Override
    public String plural() {
        return "sets of " + describe();
    }

    @Override
    public List<RecordShape> records() {
        return item.records();
    }
}
