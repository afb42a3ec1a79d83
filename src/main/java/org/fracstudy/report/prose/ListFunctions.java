package org.fracstudy.report.prose;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import freemarker.template.TemplateMethodModelEx;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fracstudy.analysis.core.Cell;

/**
 * How templates select, group and count cells, or any other items with fields. These hold no words, and keep the order
 * of the items unless they say otherwise. docs/templates.md describes them.
 */
final class ListFunctions {
    private ListFunctions() {}

    static Map<String, TemplateMethodModelEx> all() {
        var all = new LinkedHashMap<String, Function<Call, Object>>();
        all.put("having", call -> keep(call, hasAny(call)));
        all.put("lacking", call -> keep(call, hasAny(call).negate()));
        all.put("any", call -> call.items().stream().anyMatch(hasAny(call)));
        all.put("every", call -> call.items().stream().allMatch(hasAny(call)));
        all.put("where", call -> keep(call, hasValue(call)));
        all.put("whereNot", call -> keep(call, hasValue(call).negate()));
        all.put("above", call -> keep(call, compares(call, (x, bound) -> x > bound)));
        all.put("below", call -> keep(call, compares(call, (x, bound) -> x < bound)));
        all.put("atLeast", call -> keep(call, compares(call, (x, bound) -> x >= bound)));
        all.put("atMost", call -> keep(call, compares(call, (x, bound) -> x <= bound)));
        all.put("agreeing", call -> keep(call, agrees(call)));
        all.put("differing", call -> keep(call, agrees(call).negate()));
        all.put("only", call -> keep(call, isListed(call)));
        all.put("except", call -> keep(call, isListed(call).negate()));
        all.put("matching", call -> keep(call, matches(call)));
        all.put("rejecting", call -> keep(call, rejects(call)));
        all.put("significant", call -> rejects(call).test(call.get(0)));

        all.put("valuesOf", ListFunctions::values);
        all.put("distinct", call -> firsts(groups(values(call), Value::key)));
        all.put("commonest", call -> firsts(largestFirst(groups(values(call), Value::key))));
        all.put("grouped", call -> groups(call.items(), fields(call.textsFrom(1))));
        all.put("gathered", ListFunctions::gathered);
        all.put("partition", ListFunctions::partition);
        all.put("firsts", call -> firsts(call.items().stream().map(Value::items).toList()));
        all.put("joined", call -> spread(call.items().stream()));
        all.put("lookUp", ListFunctions::lookUp);

        all.put("least", call -> quantile(call, 0));
        all.put("greatest", call -> quantile(call, 1));
        all.put("quantile", call -> quantile(call, call.get(2).number()));
        all.put("total", call -> Arrays.stream(numbers(call)).reduce(0, Double::sum));
        return Call.functions(all);
    }

    private static List<Value> keep(Call call, Predicate<Value> test) {
        return call.items().stream().filter(test).toList();
    }

    private static Predicate<Value> hasAny(Call call) {
        List<String> names = call.textsFrom(1);
        return item -> names.stream().anyMatch(item::has);
    }

    /** A field that is a list has each of its items as a value. */
    private static Predicate<Value> hasValue(Call call) {
        String name = call.text(1);
        Set<Object> wanted = keys(call.from(2), Value::key);
        return item -> item.get(name).spread().stream().map(Value::key).anyMatch(wanted::contains);
    }

    /** The bound is a number, or the name of another. */
    private static Predicate<Value> compares(Call call, BiPredicate<Double, Double> test) {
        String name = call.text(1);
        Value bound = call.get(2);
        return item -> test.test(item.number(name), bound.isNumber() ? bound.number() : item.number(bound.text()));
    }

    private static Predicate<Value> agrees(Call call) {
        String one = call.text(1);
        String other = call.text(2);
        return item -> item.get(one).key().equals(item.get(other).key());
    }

    private static Predicate<Value> isListed(Call call) {
        Set<Object> listed = keys(call.from(1), Value::key);
        return item -> listed.contains(item.key());
    }

    private static Predicate<Value> matches(Call call) {
        Function<Value, Object> fields = fields(call.textsFrom(2));
        Set<Object> wanted = keys(call.get(1).spread(), fields);
        return item -> wanted.contains(fields.apply(item));
    }

    /** By any of the p-values named. A cell that a template has made itself has no verdicts, only statistics. */
    private static Predicate<Value> rejects(Call call) {
        List<String> names = call.has(1) ? call.textsFrom(1) : List.of("p");
        return cell -> names.stream()
                .anyMatch(p ->
                        cell.find("rejects." + p).isPresent() ? cell.has("rejects." + p) : cell.number(p) < Cell.LEVEL);
    }

    /** The values of a field, or without one the items themselves. */
    private static List<Value> values(Call call) {
        return call.has(1) ? spread(call.items().stream().map(item -> item.get(call.text(1)))) : call.items();
    }

    /** The items under the texts that a second list gives them, one for each. */
    private static Map<String, List<Value>> gathered(Call call) {
        List<Value> items = call.items();
        List<String> texts = call.textsFrom(1);
        if (texts.size() != items.size()) {
            throw new Value.Misuse("takes one text for each item.");
        }
        var gathered = new LinkedHashMap<String, List<Value>>();
        for (int i = 0; i < items.size(); i++) {
            gathered.computeIfAbsent(texts.get(i), text -> new ArrayList<>()).add(items.get(i));
        }
        return gathered;
    }

    /** The groups of some cells, by how many of their cells are hits. */
    private static Map<String, List<List<Value>>> partition(Call call) {
        Function<Value, Object> fields = fields(call.textsFrom(2));
        Map<Object, Long> hits = call.items().stream().collect(groupingBy(fields, counting()));
        var parts = new LinkedHashMap<String, List<List<Value>>>();
        Stream.of("all", "any", "none", "mixed").forEach(part -> parts.put(part, new ArrayList<>()));
        for (List<Value> group : groups(call.get(1).items(), fields)) {
            long count = hits.getOrDefault(fields.apply(group.get(0)), 0L);
            List<String> own = count == group.size()
                    ? List.of("all", "any")
                    : count == 0 ? List.of("none") : List.of("any", "mixed");
            own.forEach(part ->
                    parts.computeIfAbsent(part, key -> new ArrayList<>()).add(group));
        }
        return parts;
    }

    /** What a hash has under each of some names. A name that it lacks stands for itself. */
    private static List<Value> lookUp(Call call) {
        return call.items().stream()
                .map(name -> call.get(1).find(name.text()).orElse(name))
                .toList();
    }

    /** Interpolates between the order statistics, as type 7 of Hyndman and Fan (1996). */
    private static double quantile(Call call, double share) {
        double[] sorted = Arrays.stream(numbers(call)).sorted().toArray();
        if (sorted.length == 0) {
            throw new Value.Misuse("was given no cells.");
        }
        if (!(share >= 0 && share <= 1)) {
            throw new Value.Misuse("takes a share from 0 to 1.");
        }
        double place = (sorted.length - 1) * share;
        int low = (int) place;
        return low == place ? sorted[low] : sorted[low] + (place - low) * (sorted[low + 1] - sorted[low]);
    }

    private static double[] numbers(Call call) {
        String name = call.text(1);
        return call.items().stream().mapToDouble(item -> item.number(name)).toArray();
    }

    private static Function<Value, Object> fields(List<String> names) {
        return item -> names.stream().map(name -> item.get(name).key()).toList();
    }

    private static Set<Object> keys(List<Value> items, Function<Value, Object> key) {
        return items.stream().map(key).collect(toSet());
    }

    private static List<List<Value>> groups(List<Value> items, Function<Value, Object> key) {
        return List.copyOf(items.stream()
                .collect(groupingBy(key, LinkedHashMap::new, toList()))
                .values());
    }

    private static List<List<Value>> largestFirst(List<List<Value>> groups) {
        return groups.stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
    }

    private static List<Value> firsts(List<List<Value>> groups) {
        return groups.stream().flatMap(group -> group.stream().limit(1)).toList();
    }

    private static List<Value> spread(Stream<Value> values) {
        return values.flatMap(value -> value.spread().stream()).toList();
    }
}
