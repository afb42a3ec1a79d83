package org.fracstudy.input.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The role that a header names.
 *
 * @param affix what the header says besides, such as N225 in N225.High; empty if it names the role alone
 * @param weak whether the word is so short or common that it often means something else
 */
public record HeaderRole(Role role, int rank, String affix, boolean weak) {
    /** A header with fillers ranks below any without, and one with an affix below both. */
    private static final int FILLED_RANK = 100;

    private static final int AFFIXED_RANK = 200;
    private static final int LONGEST = 100;

    /** Words that add nothing: PX_HIGH, Kurs otwarcia, 2. high. */
    private static final Set<String> FILLERS = Set.of(
            "price", "prices", "px", "kurs", "preis", "cours", "prix", "precio", "preco", "prezzo", "cena", "kurz",
            "de", "di", "du", "da", "del", "the", "daily", "day", "days", "s", "value", "trade", "traded", "tr", "cf",
            "usd", "eur", "gbp", "jpy", "pln", "czk", "chf", "utc", "gmt", "in");

    /** Words that make it another quantity: Prev Close, 52 Week High, Open Interest. */
    private static final Set<String> SPOILERS = Set.of(
            "prev",
            "previous",
            "pre",
            "prior",
            "52",
            "52w",
            "52wk",
            "week",
            "wk",
            "year",
            "ytd",
            "all",
            "interest",
            "int",
            "change",
            "chg",
            "pct",
            "percent",
            "%",
            "return",
            "returns",
            "ret",
            "log",
            "ln",
            "diff",
            "lag",
            "yield",
            "time",
            "date",
            "vortag",
            "veille",
            "anterior",
            "avg",
            "average",
            "ratio",
            "minus",
            "update",
            "updated",
            "modified",
            "revised",
            "income",
            "tech",
            "technology",
            "skill",
            "skilled",
            "school",
            "risk",
            "frequency",
            "wage",
            "education");

    /** Short or common words, which count only if they are the whole header. */
    private static final Set<String> WEAK = Set.of(
            "o", "h", "l", "c", "v", "hi", "lo", "max", "min", "first", "price", "vol", "bas", "alto", "bajo", "slot");

    public static @Nullable HeaderRole of(String header) {
        if (header.isEmpty() || header.length() > LONGEST) {
            return null;
        }

        Vocabulary.Term whole = Vocabulary.term(CellText.fold(header));
        if (whole != null) {
            return new HeaderRole(whole.role(), whole.rank(), "", WEAK.contains(CellText.fold(header)));
        }
        List<int[]> spans = spans(header);
        HeaderRole best = null;
        for (int length = Math.min(3, spans.size()); length > 0 && best == null; length--) {
            for (int from = spans.size() - length; from >= 0; from--) {
                HeaderRole found = within(header, spans, from, from + length);
                if (found != null && (best == null || found.beats(best))) {
                    best = found;
                }
            }
        }
        return best;
    }

    private boolean beats(HeaderRole other) {
        return affix.isEmpty() != other.affix.isEmpty() ? affix.isEmpty() : role == other.role && rank < other.rank;
    }

    private static @Nullable HeaderRole within(String header, List<int[]> spans, int from, int to) {
        String word = CellText.fold(header.substring(spans.get(from)[0], spans.get(to - 1)[1]));
        for (String ending : List.of("kurs", "preis", "price")) {
            if (Vocabulary.term(word) == null && word.endsWith(ending)) {
                word = word.substring(0, word.length() - ending.length());
            }
        }
        Vocabulary.Term term = Vocabulary.term(word);
        if (term == null
                || (word.length() == 1 && CellText.isAscii(word))
                || (to == from + 1 && isTickerLike(header, spans.get(from)))) {
            return null;
        }
        int first = -1;
        int last = -1;
        for (int i = 0; i < spans.size(); i++) {
            String other = CellText.fold(header.substring(spans.get(i)[0], spans.get(i)[1]));
            boolean numbering = i == 0 && other.length() <= 2 && header.startsWith(". ", spans.get(i)[1]);
            if ((i >= from && i < to)
                    || (FILLERS.contains(other) && !isTickerLike(header, spans.get(i)))
                    || numbering
                    || isUnit(header, spans.get(i)[0])) {
                continue;
            }
            if (term.role().isQuote() && SPOILERS.contains(other) && !isTickerLike(header, spans.get(i))) {
                return null;
            }
            first = first < 0 ? i : first;
            last = i;
        }
        if (first < 0) {
            return new HeaderRole(term.role(), term.rank() + FILLED_RANK, "", WEAK.contains(word));
        }
        // Amid other words, as in "Zinc, high grade", it describes one of them.
        if ((first < from && last >= to && term.role().isQuote())
                || WEAK.contains(word)
                || FILLERS.contains(word)
                || !(term.role().isQuote() || term.role() == Role.DATE)) {
            return null;
        }
        return new HeaderRole(
                term.role(),
                term.rank() + AFFIXED_RANK,
                header.substring(spans.get(first)[0], spans.get(last)[1]),
                false);
    }

    /** Capitals among small letters: DE.Open is Deere's, and High_ALL is Allstate's. */
    private static boolean isTickerLike(String header, int[] span) {
        return header.substring(span[0], span[1]).chars().allMatch(Character::isUpperCase)
                && header.chars().anyMatch(Character::isLowerCase)
                && header.indexOf(' ') < 0;
    }

    /** Whether the place is inside brackets that follow the name: High (USD), 最高价(元). */
    private static boolean isUnit(String header, int at) {
        int open = Math.max(
                header.lastIndexOf('(', at), Math.max(header.lastIndexOf('（', at), header.lastIndexOf('[', at)));
        return open > 0 && header.indexOf('%', open) < 0;
    }

    private static boolean isBreak(char before, char c) {
        return (Character.isUpperCase(c) && Character.isLowerCase(before))
                || (Character.isIdeographic(before) && c < 128)
                || (Character.isIdeographic(c) && before < 128);
    }

    /** The words of a header, split also where camelCase rises and where the script changes. */
    private static List<int[]> spans(String header) {
        List<int[]> spans = new ArrayList<>();
        int start = -1;
        for (int i = 0; i <= header.length(); i++) {
            char c = i < header.length() ? header.charAt(i) : ' ';
            boolean inWord = Character.isLetterOrDigit(c)
                    || c == '^'
                    || c == '%'
                    || Character.getType(c) == Character.NON_SPACING_MARK;
            if (start >= 0 && (!inWord || isBreak(header.charAt(i - 1), c))) {
                spans.add(new int[] {start, i});
                start = -1;
            }
            if (inWord && start < 0) {
                start = i;
            }
        }
        return spans;
    }
}
