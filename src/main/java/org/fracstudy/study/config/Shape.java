package org.fracstudy.study.config;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.fracstudy.analysis.core.ValueOrRule;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** How one Java type stands in YAML. Reading, the resolved config, the schema and the reference all go through it. */
interface Shape {
    /** Returns the value, or null after noting a mistake. The key is named in messages. */
    @Nullable
    Object read(YamlNode node, String key, BindingContext reading);

    /** The value as maps, lists, strings, numbers and booleans. */
    Object write(Object value);

    Map<String, Object> schema();

    /** What is expected, as in "a whole number". */
    String describe();

    /** The same for the items of a list, as in "whole numbers". */
    String plural();

    /** The records within this shape, whose keys the reference lists under it. */
    default List<RecordShape> records() {
        return List.of();
    }

    static Shape of(Type type, Option option) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType().equals(List.class)) {
                return new ListShape(of(arguments[0], option), option);
            }
            if (generic.getRawType().equals(Map.class)) {
                return new MapShape(of(arguments[1], option));
            }
            if (generic.getRawType().equals(ValueOrRule.class)) {
                return new ValueOrRuleShape(of(arguments[0], option), of(arguments[1], option));
            }
        }
        Class<?> plain = (Class<?>) type;
        return plain.isRecord() && ScalarShape.parserOf(plain) == null
                ? RecordShape.of(plain)
                : new ScalarShape(plain, option);
    }
}
