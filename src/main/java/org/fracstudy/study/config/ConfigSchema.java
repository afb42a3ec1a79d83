package org.fracstudy.study.config;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fracstudy.analysis.Analyses;
import org.fracstudy.analysis.core.Analysis;
import org.fracstudy.question.Question;

/** The JSON Schema of a config, from the records that configs are read into. */
public final class ConfigSchema {
    private ConfigSchema() {}

    public static String json() {
        var entries = new LinkedHashMap<String, Object>();
        var changes = RecordShape.propertiesOf(
                RecordShape.of(AnalysisEntry.Where.class).keys(), true);
        List<RecordShape.Property> common =
                RecordShape.of(AnalysisEntry.Common.class).keys();
        for (Analysis<?> analysis : Analyses.ALL) {
            List<RecordShape.Property> own = RecordShape.of(analysis.options()).keys();
            Map<String, Object> entry = RecordShape.schemaOf(
                    Stream.concat(own.stream(), common.stream()).toList(), true);
            entry.put("description", analysis.description());
            entries.put(analysis.name(), entry);
            changes.put(
                    analysis.name(),
                    RecordShape.schemaOf(
                            Stream.concat(own.stream(), common.stream().limit(1))
                                    .toList(),
                            false));
        }
        Map<String, Object> entry = RecordShape.objectOf(entries);
        entry.put("minProperties", 1);
        entry.put("maxProperties", 1);
        var properties =
                RecordShape.propertiesOf(RecordShape.of(StudyConfig.class).keys(), true);
        var questions = new LinkedHashMap<String, Object>();
        Map<String, Object> subjects = RecordShape.schemaOf(
                RecordShape.of(QuestionEntry.Subjects.class).keys(), false);
        Map<String, Object> series = Map.of("type", List.of("string", "array", "null"));
        Arrays.stream(Question.values())
                .forEach(question -> questions.put(question.key(), Map.of("anyOf", List.of(subjects, series))));
        properties.put(
                QuestionEntry.KEY,
                listOf(
                        Map.of(
                                "anyOf",
                                List.of(
                                        RecordShape.objectOf(questions),
                                        Map.of("enum", List.copyOf(questions.keySet())))),
                        QuestionEntry.DOC));
        properties.put(Config.ANALYSES, listOf(entry, Config.ANALYSES_DOC));
        properties.put(Config.OVERRIDES, listOf(RecordShape.objectOf(changes), Config.OVERRIDES_DOC));
        var schema = new LinkedHashMap<String, Object>();
        schema.put("$schema", "http://json-schema.org/draft-07/schema#");
        schema.put("title", "A fracstudy config");
        schema.putAll(RecordShape.objectOf(properties));
        schema.put(
                "anyOf",
                Stream.of(Config.ANALYSES, QuestionEntry.KEY)
                        .map(key -> Map.of("required", List.of(key)))
                        .toList());
        return new String(JsonLayout.bytes(schema), StandardCharsets.UTF_8);
    }

    private static Map<String, Object> listOf(Map<String, Object> item, String description) {
        var list = new LinkedHashMap<String, Object>();
        list.put("description", description);
        list.put("type", "array");
        list.put("items", item);
        return list;
    }
}
