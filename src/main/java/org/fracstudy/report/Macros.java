package org.fracstudy.report;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.fracstudy.analysis.exhibit.Numbers;
import org.fracstudy.report.author.Quotes;
import org.fracstudy.study.Key;
import org.fracstudy.study.Results;

/** Every result as a LaTeX macro, so that a paper can quote it by its key. */
final class Macros {
    private static final String PREAMBLE = """
            % \\input this file in the preamble. Then \\fracstudy{KEY} prints a result as the tables do, and \\fracstudyis{KEY}
            % puts =, < or > before it. \\fracstudypublished{KEY} ignores any calibration, and \\fracstudyexact{KEY} also gives
            % every digit. KEY is the first six columns of results.csv; write a hyphen for each of % # { } \\ in it.
            \\makeatletter
            \\def\\fracstudy@set#1#2#3{\\@namedef{fracstudy@\\detokenize{#1}}{{#2}{#3}}}
            \\def\\fracstudy@source#1#2{\\@namedef{fracstudy@source@\\detokenize{#1}}{#2}}
            \\def\\fracstudy@get#1#2{\\@ifundefined{fracstudy@\\detokenize{#2}}%
              {\\PackageError{fracstudy}{There is no result \\detokenize{#2}}{Copy a key from results.csv.}}%
              {\\ensuremath{\\expandafter\\expandafter\\expandafter#1\\csname fracstudy@\\detokenize{#2}\\endcsname}}}
            \\def\\fracstudy@warn#1{\\PackageWarning{fracstudy}{\\detokenize{#1}}}
            \\def\\fracstudy@refuse#1{\\PackageError{fracstudy}{\\detokenize{#1}}{Remove the quote, or use \\string\\fracstudypublished.}}
            \\def\\fracstudy@is#1#2{\\fracstudy@sign#1\\@nil#1}
            \\def\\fracstudy@sign#1#2\\@nil{\\ifx<#1\\else\\ifx>#1\\else=\\fi\\fi}
            \\DeclareRobustCommand\\fracstudy{\\fracstudy@get\\@firstoftwo}
            \\DeclareRobustCommand\\fracstudyis{\\fracstudy@get\\fracstudy@is}
            \\DeclareRobustCommand\\fracstudyexact{\\fracstudy@get\\@secondoftwo}
            \\DeclareRobustCommand\\fracstudypublished[1]{\\@ifundefined{fracstudy@source@\\detokenize{#1}}%
              {\\fracstudy{#1}}{\\ensuremath{\\@nameuse{fracstudy@source@\\detokenize{#1}}}}}
            """;
    private static final Pattern SPECIAL = Pattern.compile("[%#{}\\\\\\p{Cntrl}]|\\^(?=\\^)");

    private Macros() {}

    static byte[] of(Results results, Quotes quotes) {
        var tex = new StringBuilder(PREAMBLE);
        results.rows().forEach((key, value) -> {
            String name = safe(key.toString());
            String published = quotes.asPublished(key).signedLatex();
            String shown = quotes.refusal(key)
                    .map(reason -> "\\fracstudy@refuse{" + name + ": " + safe(reason) + "}")
                    .orElseGet(() -> quotes.of(key).signedLatex()
                            + quotes.withheld(key)
                                    .map(reason -> "\\fracstudy@warn{" + name + ": " + safe(reason) + "}")
                                    .orElse(""));
            tex.append("\\fracstudy@set{" + name + "}{" + shown + "}{" + exact(results, key, value) + "}\n");
            if (!shown.equals(published)) {
                tex.append("\\fracstudy@source{" + name + "}{" + published + "}\n");
            }
        });
        return tex.append("\\makeatother\n").toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String safe(String text) {
        return SPECIAL.matcher(text).replaceAll("-");
    }

    private static String exact(Results results, Key key, double value) {
        Double bound = results.value(key.withStatistic(key.statistic() + ".bound"));
        return (bound == null ? "" : bound < 0 ? "<" : ">")
                + Numbers.exact(value).replaceFirst("e(.+)", "\\\\times10^{$1}");
    }
}
