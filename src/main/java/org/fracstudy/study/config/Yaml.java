package org.fracstudy.study.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fracstudy.InputException;
import org.fracstudy.study.files.InputFile;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Reads YAML into nodes. It works from the parser's events, so no tag can construct an object and limits bite early.
 */
final class Yaml {
    static final int MAX_BYTES = 2 << 20;
    static final int MAX_DEPTH = 32;
    static final int MAX_TEXT = 20_000;
    /** Counted with aliases expanded. */
    static final int MAX_VALUES = 500_000;

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private final Mistakes mistakes;
    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int values;

    private record Anchored(YamlNode node, int values) {}

    private Yaml(String text, Mistakes mistakes) {
        this.mistakes = mistakes;
        events = new Parse(LoadSettings.builder().build()).parseString(text).iterator();
    }

    static YamlNode parse(InputFile file, Mistakes mistakes) {
        if (file.bytes().length > MAX_BYTES) {
            throw mistakes.fatal(1, "the file is larger than 2 MiB, the limit for a config. Is it a data file?");
        }
        return parse(file.text(), mistakes);
    }

    static YamlNode parse(String text, Mistakes mistakes) {
        try {
            return new Yaml(text, mistakes).document();
        } catch (MarkedYamlEngineException e) {
            int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1);
            String since = e.getContextMark()
                    .filter(mark -> mark.getLine() + 1 < line)
                    .map(mark -> ", in what starts on line " + (mark.getLine() + 1))
                    .orElse("");
            throw mistakes.fatal(
                    line,
                    "this is not valid YAML" + since + " (" + e.getProblem() + "). Indent with spaces, close each"
                            + " bracket, and put quotes around text that holds any of : , # [ ] { } *");
        } catch (YamlEngineException e) {
            throw mistakes.fatal(1, "this is not YAML (" + e.getMessage() + "). Save the config as plain text");
        }
    }

    private YamlNode document() {
        events.next();
        if (events.next().getEventId() == Event.ID.StreamEnd) {
            return new YamlNode.Empty(1);
        }
        YamlNode root = node(events.next(), 0);
        events.next();
        Event after = events.next();
        if (after.getEventId() != Event.ID.StreamEnd) {
            throw fatal(after, "a second YAML document starts here. Keep one study in each file");
        }
        return root;
    }

    private YamlNode node(Event event, int depth) {
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw fatal(event, "no anchor &" + alias.getAlias() + " stands above. Quote text that starts with *");
            }
            count(anchored.values(), event);
            return anchored.node();
        }
        if (depth > MAX_DEPTH) {
            throw fatal(event, "values are nested more than " + MAX_DEPTH + " deep. Close the brackets");
        }
        int before = values;
        count(1, event);
        YamlNode node =
                event instanceof ScalarEvent scalar ? scalar(scalar) : collection((CollectionStartEvent) event, depth);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, values - before)));
        return node;
    }

    private YamlNode scalar(ScalarEvent event) {
        event.getTag().ifPresent(tag -> refuseTag(event));
        if (event.getValue().length() > MAX_TEXT) {
            throw fatal(
                    event,
                    "this text is over the limit of 20,000 characters. Shorten it, or move it to a Markdown file");
        }
        return event.isPlain() && NULLS.contains(event.getValue())
                ? new YamlNode.Empty(line(event))
                : new YamlNode.Scalar(line(event), event.getValue());
    }

    private YamlNode collection(CollectionStartEvent start, int depth) {
        start.getTag().ifPresent(tag -> refuseTag(start));
        if (start.getEventId() == Event.ID.MappingStart) {
            return mapping(start, depth);
        }
        var items = new ArrayList<YamlNode>();
        for (Event next = events.next(); next.getEventId() != Event.ID.SequenceEnd; next = events.next()) {
            items.add(node(next, depth + 1));
        }
        return new YamlNode.Sequence(line(start), items);
    }

    private YamlNode mapping(Event start, int depth) {
        var fields = new LinkedHashMap<String, YamlNode.Field>();
        var inherited = new ArrayList<YamlNode>();
        for (Event next = events.next(); next.getEventId() != Event.ID.MappingEnd; next = events.next()) {
            if (!(node(next, depth + 1) instanceof YamlNode.Scalar key)) {
                throw fatal(next, "a key must be plain text. Put it in quotes");
            }
            YamlNode value = node(events.next(), depth + 1);
            if (key.text().equals("<<")) {
                inherited.addAll(value instanceof YamlNode.Sequence several ? several.items() : List.of(value));
            } else if (fields.putIfAbsent(key.text(), new YamlNode.Field(key.line(), value)) != null) {
                mistakes.add(key.line(), "the key '" + key.text() + "' stands twice. Remove or rename one");
            }
        }
        for (YamlNode parent : inherited) {
            if (!(parent instanceof YamlNode.Mapping mapping)) {
                throw fatal(start, "<< takes an alias of a set of keys, such as *defaults");
            }
            mapping.fields().forEach(fields::putIfAbsent);
        }
        return new YamlNode.Mapping(line(start), fields);
    }

    private void refuseTag(Event event) {
        throw fatal(event, "a config has no use for YAML tags. Remove the tag, or quote text that starts with !");
    }

    private void count(int more, Event event) {
        values += more;
        if (values > MAX_VALUES) {
            throw fatal(event, "with its aliases expanded the config has over " + MAX_VALUES + " values. Use fewer");
        }
    }

    private InputException fatal(Event event, String message) {
        return mistakes.fatal(line(event), message);
    }

    private static int line(Event event) {
        return event.getStartMark().map(mark -> mark.getLine() + 1).orElse(1);
    }
}
