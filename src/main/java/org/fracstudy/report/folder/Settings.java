package org.fracstudy.report.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fracstudy.study.config.AnalysisEntry;
import org.fracstudy.study.config.Config;
import org.fracstudy.study.config.JsonLayout;
import org.fracstudy.study.config.Mistakes;
import org.fracstudy.study.files.InputFile;
import org.jspecify.annotations.Nullable;

/** A manifest's config as a flat map, such as "periods.early.to" to "1849". */
final class Settings {
    private static final Pattern ITEM =
            Pattern.compile("((?:datasets|periods|report\\.(?:tables|figures))\\.[^.]+|\\w+\\[.*?\\])\\.");
    private static final int LONGEST = 60;

    private Settings() {}

    static Map<String, String> of(Object config) {
        var settings = new LinkedHashMap<String, String>();
        flatten("", config, settings);
        return settings;
    }

    /**
     * Takes from a later version's settings those that an earlier version did not have. A manifest has every default
     * filled in, so these are the settings that this program fills into the earlier config and its manifest lacks. One
     * that the later config moves off its default stays, since that is the user's doing.
     */
    static void removeNewer(Map<String, String> later, Map<String, String> earlier, InputFile earlierConfig) {
        Set<String> known = earlier.keySet().stream().map(Settings::name).collect(Collectors.toSet());
        var newer = new HashSet<List<String>>();
        filledIn(earlierConfig).forEach((path, value) -> {
            if (!known.contains(name(path))) {
                newer.add(List.of(name(path), value));
            }
        });
        later.entrySet().removeIf(setting -> newer.contains(List.of(name(setting.getKey()), setting.getValue())));
    }

    /**
     * The changes in few words. An entry, dataset or table that only one side has takes one line, and not one for each of its
     * defaults.
     */
    static List<String> inBrief(Map<String, String> before, Map<String, String> after) {
        var lines = new LinkedHashSet<String>();
        for (String path :
                Stream.concat(before.keySet().stream(), after.keySet().stream()).toList()) {
            String was = before.get(path);
            String now = after.get(path);
            if (!Objects.equals(was, now)) {
                Matcher item = ITEM.matcher(path);
                boolean whole = item.lookingAt()
                        && (was == null ? before : after)
                                .keySet().stream().noneMatch(other -> other.startsWith(item.group()));
                lines.add(
                        whole
                                ? item.group(1) + (was == null ? ": added" : ": removed")
                                : path + ": " + shortened(was, now) + " -> " + shortened(now, was));
            }
        }
        return List.copyOf(lines);
    }

    /** A long value is shown from a little before where it parts from the other. */
    private static String shortened(@Nullable String value, @Nullable String other) {
        if (value == null) {
            return Differences.ABSENT;
        }
        int shared = other == null || Math.max(value.length(), other.length()) <= LONGEST
                ? 0
                : Arrays.mismatch(value.toCharArray(), other.toCharArray());
        int start = shared < LONGEST * 2 / 3
                ? 0
                : Math.max(value.lastIndexOf(' ', shared - LONGEST / 3) + 1, shared - LONGEST * 2 / 3);
        int end = Math.min(value.length(), start + LONGEST);
        return (start > 0 ? "..." : "") + value.substring(start, end) + (end < value.length() ? "..." : "");
    }

    /** An option has the same name in every entry and override: "elw.bandwidths". */
    private static String name(String path) {
        return path.replaceFirst("^(analyses|overrides)\\[.*?\\]\\.", "");
    }

    private static Map<String, String> filledIn(InputFile file) {
        var mistakes = new Mistakes(file.origin());
        Config config = Config.read(file, mistakes);
        var analyses = new ArrayList<Object>();
        for (AnalysisEntry<?> entry : config.entries()) {
            Map<String, Object> keys = Config.plain(entry.common());
            // With no data at hand, a pattern of series stands for itself.
            entry.resolve(List.of(), mistakes, List::of).ifPresent(base -> keys.putAll(Config.plain(base.options())));
            analyses.add(Map.of(entry.analysis().name(), keys));
        }
        Map<String, Object> plain = Config.plain(config.study());
        plain.put("questions", config.plainQuestions());
        plain.put("analyses", analyses);
        try {
            // Through JSON, so that values are spelt as in a manifest.
            return of(Manifest.READER.mapFrom(JsonLayout.bytes(plain)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Items of a list of mappings go by what they are, not where they stand, so one insertion is one difference. */
    private static void flatten(String path, @Nullable Object value, Map<String, String> settings) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, inner) -> flatten(path.isEmpty() ? "" + key : path + "." + key, inner, settings));
        } else if (value instanceof List<?> list && list.stream().allMatch(Map.class::isInstance)) {
            var seen = new HashMap<String, Integer>();
            for (Object item : list) {
                String identity = identity((Map<?, ?>) item);
                int copy = seen.merge(identity, 1, Integer::sum);
                flatten(
                        path + "[" + (identity + (copy > 1 || identity.isEmpty() ? " #" + copy : "")).strip() + "]",
                        item,
                        settings);
            }
        } else if (value != null) {
            settings.put(path, String.valueOf(value).strip().replace('\n', ' '));
        }
    }

    private static String identity(Map<?, ?> item) {
        var words = new ArrayList<String>();
        item.forEach((key, value) -> {
            if (value instanceof Map<?, ?> options) {
                words.add((key + " " + Objects.requireNonNullElse(options.get("name"), "")).strip());
            } else if (value instanceof String name && (key.equals("dataset") || key.equals("period"))) {
                words.add(name);
            }
        });
        return String.join(" ", words);
    }
}
