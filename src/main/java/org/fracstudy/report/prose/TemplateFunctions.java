package org.fracstudy.report.prose;

import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateNumberModel;
import freemarker.template.TemplateScalarModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.study.Key;
import org.fracstudy.study.Results;

/** The functions by which templates reach a study's numbers and exhibits. */
final class TemplateFunctions {
    private TemplateFunctions() {}

    static Map<String, Object> of(Results results, Map<String, List<Exhibit>> exhibits) {
        TemplateMethodModelEx result = arguments -> result(results, arguments);
        int decimals = results.study().config().study().report().decimals();
        TemplateMethodModelEx number = arguments -> number(arguments, decimals);
        Set<String> made = exhibits.values().stream()
                .flatMap(List::stream)
                .map(Exhibit::id)
                .collect(Collectors.toSet());
        Map<String, Object> functions = TemplateVariables.map("result", result, "num", number);
        functions.putAll(Call.functions(Map.of(
                "made", call -> made.contains(call.text(0)),
                "exhibitsOf", call -> exhibitsOf(call, made))));
        return functions;
    }

    /** The ids of some parts of some entries, where they were made. The main table's part is "". */
    private static List<String> exhibitsOf(Call call, Set<String> made) {
        List<String> parts = call.textsFrom(1);
        return call.items().stream()
                .flatMap(entry ->
                        parts.stream().map(part -> entry.get("id").text() + (part.isEmpty() ? "" : "-" + part)))
                .filter(made::contains)
                .toList();
    }

    /** A row of results.csv, by its key: one text with commas, or six. */
    private static Double result(Results results, List<?> arguments) throws TemplateModelException {
        var fields = new ArrayList<String>();
        for (Object argument : arguments) {
            if (argument instanceof TemplateScalarModel text) {
                fields.addAll(
                        arguments.size() == 1
                                ? List.of(text.getAsString().split(",", -1))
                                : List.of(text.getAsString()));
            }
        }
        if (fields.size() != Key.COLUMNS.size()) {
            throw new TemplateModelException(
                    "result takes a key of results.csv: " + String.join(",", Key.COLUMNS) + ".");
        }
        Key key = Key.of(fields);
        Double value = results.value(key);
        if (value == null) {
            throw new TemplateModelException("there is no result " + key + ". "
                    + results.failureOf(key)
                            .map(reason -> "It failed: " + reason + ".")
                            .orElse("Copy a key from results.csv."));
        }
        return value;
    }

    private static String number(List<?> arguments, int decimals) throws TemplateModelException {
        double[] numbers = {Double.NaN, decimals};
        for (int i = 0; i < Math.min(arguments.size(), numbers.length); i++) {
            numbers[i] = arguments.get(i) instanceof TemplateNumberModel number
                    ? number.getAsNumber().doubleValue()
                    : Double.NaN;
        }
        if (!Double.isFinite(numbers[0]) || !(numbers[1] >= 0 && numbers[1] <= 20)) {
            throw new TemplateModelException("num takes a number, and then perhaps its decimals, as in num(0.25, 1).");
        }
        return numbers[1] == 0
                ? Numbers.rounded(numbers[0], 0)
                : Numbers.inSentence(numbers[0], (int) numbers[1], decimals);
    }
}
