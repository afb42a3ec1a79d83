package org.fracstudy.report.tables;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fracstudy.analysis.core.Spec;
import org.fracstudy.analysis.exhibit.Text;
import org.fracstudy.analysis.memory.Bandwidths;

/** What a table prints for the fields of a key that have no label in the config, and for words that an author types. */
final class KeyLabels {
    /** As in Pandoc, so that "$5 and $10" is text. */
    private static final Pattern FORMULA = Pattern.compile("(?<!\\\\)\\$([^\\s$](?:[^$]*[^\\s$\\\\])?)\\$(?!\\d)");

    private static final Pattern GREEK =
            Pattern.compile("(alpha|beta|gamma|omega|mu|rho|xi|theta)(\\d*)((?:\\.\\d+)*)");
    private static final Pattern ARMA = Pattern.compile("(ar|ma)\\.(\\d+)");
    private static final Pattern SHORT_RUN = Pattern.compile("gamma(\\d+)\\.(\\d+)\\.(\\d+)");
    private static final Pattern NAMESAKES = Pattern.compile(
            "\\b(ljung|jarque|box|zivot|bai|phillips|engle|lee|dickey)-(box|bera|pierce|andrews|perron|ouliaris|granger|strazicich|fuller)\\b");
    private static final Pattern ACRONYM = Pattern.compile(
            "\\b(acf|adf|aic|ar|arch|arfima|arima|bic|ccr|df-gls|elw|fcvar|fmols|gph|hq|kpss|lr|ma|mae|rmse|sic|vecm)\\b");
    private static final Map<String, String> SYMBOLS = Map.of(
            "n",
            "$T$",
            "se",
            "s.e.",
            "sd",
            "Std. dev.",
            "loglik",
            "$\\ln L$",
            "d-b",
            "$d - b$",
            "d1",
            "$d_1$",
            "d2",
            "$d_2$");

    private KeyLabels() {}

    /** Words with formulas between dollar signs. */
    static Text typed(String words) {
        Text text = Text.EMPTY;
        Matcher formula = FORMULA.matcher(words);
        int end = 0;
        for (; formula.find(); end = formula.end()) {
            text = Text.of(
                    "%s%s%s",
                    text,
                    words.substring(end, formula.start()).replace("\\$", "$"),
                    new Text(List.of(new Text.Span(formula.group(1), true))));
        }
        return Text.of("%s%s", text, words.substring(end).replace("\\$", "$"));
    }

    static Text analysis(String name) {
        return Text.plain(capitals(name));
    }

    static Text spec(Spec spec) {
        if (spec.settings().get(Bandwidths.SETTING.name()) instanceof Double m && spec.includes(Bandwidths.spec(m))) {
            String rest = spec.without(Bandwidths.SETTING).toString();
            return Text.of("%s%s", Bandwidths.title(m), rest.isEmpty() ? "" : ", " + rest);
        }
        // A setting such as r=1 is a formula.
        return spec.toString().matches("[a-zA-Z]=\\d+") ? Text.of("$" + spec + "$") : Text.plain(spec.toString());
    }

    static Text statistic(String name) {
        Matcher term = ARMA.matcher(name);
        if (term.matches()) {
            return Text.plain(term.group(1).toUpperCase(Locale.ROOT) + "(" + term.group(2) + ")");
        }
        Matcher element = SHORT_RUN.matcher(name);
        if (element.matches()) {
            return Text.of(element.replaceFirst("\\$(\\\\Gamma_{$1})_{$2,$3}\\$"));
        }
        Matcher greek = GREEK.matcher(name);
        if (greek.matches()) {
            String index =
                    (greek.group(2) + greek.group(3)).replaceFirst("^\\.", "").replace('.', ',');
            return Text.of("$\\" + greek.group(1) + (index.isEmpty() ? "" : "_{" + index + "}") + "$");
        }
        return SYMBOLS.containsKey(name) || name.matches("[a-z]")
                ? Text.of(SYMBOLS.getOrDefault(name, "$" + name + "$"))
                : Text.plain(words(name));
    }

    /** A name such as "long-memory" as a heading. */
    static String words(String name) {
        return capitals(name).replaceAll("[-.]", " ");
    }

    private static String capitals(String name) {
        String words = ACRONYM.matcher(name).replaceAll(found -> found.group().toUpperCase(Locale.ROOT));
        return capital(
                NAMESAKES.matcher(words).replaceAll(found -> capital(found.group(1)) + "–" + capital(found.group(2))));
    }

    private static String capital(String words) {
        return words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
