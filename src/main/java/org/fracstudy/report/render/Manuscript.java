package org.fracstudy.report.render;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.study.config.ReportOptions;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a report is typeset from.
 *
 * @param body HTML in the vocabulary of docs/typesetting.md
 * @param exhibits what the body may place or refer to, by id
 * @param stylesheet gives the text of a style sheet such as "style/print.css"
 * @param extraFonts fonts for characters that the built-in ones lack
 * @param paper a PDF to which the report is appended
 * @param figureData whether the coordinates of figures are written, which can be the data themselves
 */
public record Manuscript(
        String title,
        List<String> authors,
        @Nullable LocalDate date,
        String body,
        Map<String, Exhibit> exhibits,
        ReportOptions options,
        Function<String, String> stylesheet,
        List<FontFile> extraFonts,
        byte @Nullable [] paper,
        boolean figureData,
        PaperDetails details) {}
