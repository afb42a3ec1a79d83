package org.fracstudy.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A column that tells the series of a table apart, with its values in the order of the file. */
public record KeyValues(String name, List<String> values) {
    private static final Pattern CODES = Pattern.compile("[A-Z][A-Z0-9_]+");
    private static final Pattern CODE_BEFORE_NAME = Pattern.compile("^[A-Z0-9_-]+: ?(?=\\p{L}[^:]*$)");
    private static final Pattern COUNTRIES =
            Pattern.compile("(?i)(country|economy|geo|location|ref_area|reference area)(?!\\p{L}).*");

    private static final Pattern MEASURES = Pattern.compile("(?i)(indicator|series|variable|item)[ _]?(name|code|id)?"
            + "|title(_ts)?|indic(_\\w+)?|na_item|coicop\\d*|subject|measure|transaction|value|unit(_measure)?|s_adj");

    /** Whether a column names the codes of the one before it, as "Reference area" does those of REF_AREA in SDMX. */
    public static boolean spellsOut(String header, String before) {
        return CODES.matcher(before).matches() && header.matches("\\p{Lu}\\p{Ll}.*");
    }

    /** The name in SDMX's "DE: Germany". */
    public static String withoutCode(String value) {
        return CODE_BEFORE_NAME.matcher(value).replaceFirst("");
    }

    /** Whether its values are countries, by its header. */
    public boolean isOfCountries() {
        return COUNTRIES.matcher(name).matches();
    }

    /** Whether the keys that vary give each of so many series a country of its own. */
    public static boolean areCountries(int series, List<KeyValues> keys) {
        return keys.stream().anyMatch(key -> key.isOfCountries() && key.values.size() == series);
    }

    /** Whether so many series differ in what they measure, and not only in whose they are. */
    public static boolean differInMeasure(int series, List<KeyValues> keys) {
        return !areCountries(series, keys)
                && keys.stream().anyMatch(key -> MEASURES.matcher(key.name).matches());
    }

    /** The name of a series, such as 5R.N, with each code as the file spells it out. */
    public static String labelOf(String series, List<KeyValues> keys) {
        var names = new ArrayList<String>();
        // The BIS names a series by all its codes, from the frequency on, as in Q:5R:N.
        String rest = series.matches("[A-Z](:\\w+){2,}") ? series.substring(2).replace(':', '.') + "." : series + ".";
        for (int i = 0; i < keys.size(); i++) {
            KeyValues key = keys.get(i);
            KeyValues next = keys.get(Math.min(i + 1, keys.size() - 1));
            KeyValues spelt = spellsOut(next.name, key.name) && next.values.size() == key.values.size() ? next : key;
            for (int place = 0; place < key.values.size(); place++) {
                if (rest.startsWith(key.values.get(place) + ".")) {
                    rest = rest.substring(key.values.get(place).length() + 1);
                    names.add(withoutCode(spelt.values.get(place)));
                    break;
                }
            }
        }
        return rest.isEmpty() ? String.join(", ", names) : series;
    }
}
