package org.fracstudy.report.prose;

import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The arguments with which a template calls a function that is written in Java. */
record Call(List<?> arguments) {
    /** Functions by name, as templates call them. A misuse is reported with the function's name. */
    static Map<String, TemplateMethodModelEx> functions(Map<String, Function<Call, Object>> bodies) {
        var functions = new LinkedHashMap<String, TemplateMethodModelEx>();
        bodies.forEach((name, body) -> functions.put(name, arguments -> {
            try {
                return forTemplate(body.apply(new Call(arguments)));
            } catch (Value.Misuse e) {
                throw new TemplateModelException(name + " " + e.getMessage());
            }
        }));
        return functions;
    }

    private static Object forTemplate(Object result) {
        if (result instanceof List<?> list) {
            return list.stream().map(Call::forTemplate).toList();
        }
        if (result instanceof Map<?, ?> map) {
            var copy = new LinkedHashMap<Object, Object>();
            map.forEach((key, value) -> copy.put(key, forTemplate(value)));
            return copy;
        }
        return result instanceof Value value ? value.model() : result;
    }

    Value get(int index) {
        if (index < arguments.size() && arguments.get(index) instanceof TemplateModel model) {
            return new Value(model);
        }
        throw new Value.Misuse("lacks its argument " + (index + 1) + ", or was given one that does not exist.");
    }

    /** The list that most functions take first. */
    List<Value> items() {
        return get(0).items();
    }

    String text(int index) {
        return get(index).text();
    }

    boolean has(int index) {
        return index < arguments.size();
    }

    /** The arguments from one on, of which there must be some. A list among them stands for its items. */
    List<Value> from(int first) {
        return IntStream.range(first, Math.max(first + 1, arguments.size()))
                .mapToObj(this::get)
                .flatMap(argument -> argument.spread().stream())
                .toList();
    }

    List<String> textsFrom(int first) {
        return from(first).stream().map(Value::text).toList();
    }
}
