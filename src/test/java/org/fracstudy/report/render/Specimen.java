package org.fracstudy.report.render;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import org.fracstudy.analysis.exhibit.Exhibit;
import org.fracstudy.study.config.ReportOptions;

/** A manuscript with everything that the typesetter can set. Its numbers are made up. */
final class Specimen {
    static final String AWKWARD = "=Dvořák <b>R&D 5% ${1+1}";
    static final List<String> MARKETS = List.of("S&P 500", "DAX", "FTSE 100", "Индекс МосБиржи", AWKWARD);
    static final ReportOptions OPTIONS = options(ReportOptions.Paper.A4, null, false);

    private static final String OPENING = """
            <header class="title"><h1>A specimen of the tables, figures and mathematics in a report on long memory</h1>
            <p class="authors">The fracstudy project</p><p class="date">1 January 2026</p>
            <p class="data">Simulated daily prices, 2003–2012</p></header>
            <section class="summary" id="summary"><h2 class="unnumbered">Summary</h2>
            <p>Highs and lows share one trend, and their difference has long memory, with <x-math>\\hat d</x-math>
            between 0.41 and 0.68. A unit root is rejected at the 1% level in all samples but one.</p>
            <ul><li>The rank is one wherever <x-math>b > 1/2</x-math> (<x-ref ref="memory-0"></x-ref>).</li>
            <li>The restriction <x-math>\\beta = (1, -1)'</x-math> is tested in <x-ref ref="part-0"></x-ref>.</li></ul>
            <x-exhibit ref="intervals"></x-exhibit></section><x-contents></x-contents>
            """;
    private static final String PART = """
            <section id="part-#"><h2>The memory parameter <x-math>d</x-math></h2>
            <p>How long does a shock to the range last? A series <x-math>X_t</x-math> is integrated of order
            <x-math>d</x-math> if <x-math>(1 - L)^d X_t</x-math> has short memory. With <x-math>m = T^{0.6}</x-math>
            frequencies <x-math>\\lambda_j = 2\\pi j/T</x-math>, the estimate <x-math>\\hat d</x-math> has standard error
            <x-math>1/(2\\sqrt{m})</x-math>, the statistic is <x-math>\\chi^2_1</x-math>, and the model is</p>
            <x-equation id="model-#">\\Delta^d X_t = \\alpha\\beta' \\Delta^{d-b} L_b X_t
            + \\sum_{i=1}^{k} \\Gamma_i \\Delta^d L_b^i X_t + \\varepsilon_t, \\qquad
            R(d) = \\log\\left(\\frac{1}{m}\\sum_{j=1}^m I_{\\Delta^d x}(\\lambda_j)\\right)</x-equation>
            <p><x-ref ref="memory-#"></x-ref> gives the estimates of <x-ref ref="model-#"></x-ref>, and
            <x-ref ref="prices-#"></x-ref> shows the prices. A value such as −1.5 stays on one line.</p>
            <x-exhibit ref="memory-#"></x-exhibit><x-exhibit ref="prices-#"></x-exhibit>
            <h3>Autocorrelations</h3><p class="caution">One sample has no range, and is left out.</p>
            <x-exhibit ref="acf-#"></x-exhibit><x-exhibit ref="wide-#"></x-exhibit></section>
            """;
    private static final String CLOSING = """
            <section id="others"><h2>Other exhibits</h2><p style="font-family:Helvetica">Each style of entry and each kind of layer appears here.</p>
            <x-exhibit ref="styles"></x-exhibit><x-exhibit ref="layers"></x-exhibit><x-exhibit ref="lines"></x-exhibit>
            <x-exhibit ref="wordy"></x-exhibit><x-exhibit ref="long"></x-exhibit></section>
            <section id="references"><h2 class="unnumbered">References</h2><ul class="references">
            <li>Shimotsu, K. and P. C. B. Phillips (2005). Exact local Whittle estimation of fractional integration.
            <em>Annals of Statistics</em> 33(4), 1890–1933.</li></ul></section>
            <section id="provenance"><h2>Provenance</h2><dl class="facts"><dt>Command</dt><dd><code>make report</code></dd>
            <dt>A file with a name that needs two lines</dt><dd><code class="hash">%s</code></dd>
            <dt>Seed</dt><dd>1</dd></dl></section>
            """.formatted("0123456789abcdef".repeat(4));

    private Specimen() {}

    static ReportOptions options(ReportOptions.Paper paper, ReportOptions.Appendix appendix, boolean pdfA) {
        return new ReportOptions(
                paper,
                3,
                List.of(0.1, 0.05, 0.01),
                null,
                List.of(),
                appendix,
                pdfA,
                null,
                List.of(),
                List.of(),
                null,
                Map.of(),
                Map.of(),
                Map.of(),
                "");
    }

    /** The specimen with its middle part, of two tables and two figures, repeated. */
    static Manuscript whole(List<String> markets, int parts, ReportOptions options) {
        var exhibits = new ArrayList<Exhibit>(List.of(
                SpecimenFigures.intervals(markets),
                SpecimenFigures.layers(),
                SpecimenFigures.lines(),
                SpecimenTables.styles(),
                SpecimenTables.wordy(markets),
                SpecimenTables.longOne(70)));
        var body = new StringBuilder(OPENING);
        for (int i = 0; i < parts; i++) {
            body.append(PART.replace("#", Integer.toString(i)));
            exhibits.add(SpecimenTables.memory("memory-" + i, markets, 3));
            exhibits.add(SpecimenTables.memory("wide-" + i, markets.subList(0, 1), 7));
            exhibits.add(SpecimenFigures.prices("prices-" + i, markets));
            exhibits.add(SpecimenFigures.correlograms("acf-" + i, markets));
        }
        return of(body + CLOSING, options, List.of(), null, exhibits);
    }

    static Manuscript of(String body, Exhibit... exhibits) {
        return of(body, OPTIONS, List.of(), null, List.of(exhibits));
    }

    static Manuscript of(String body, ReportOptions options, List<FontFile> fonts, byte[] paper, List<Exhibit> all) {
        var exhibits = new LinkedHashMap<String, Exhibit>();
        all.forEach(exhibit -> exhibits.put(exhibit.id(), exhibit));
        return new Manuscript(
                "Specimen " + AWKWARD,
                List.of(AWKWARD),
                null,
                body,
                exhibits,
                options,
                Specimen::style,
                fonts,
                paper,
                true,
                PaperDetails.NONE);
    }

    static TypesetReport typeset(Manuscript manuscript, int threads) {
        var pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> Typesetter.typeset(manuscript, EnumSet.allOf(Format.class)))
                    .join();
        } finally {
            pool.shutdown();
        }
    }

    private static String style(String name) {
        try {
            return Files.readString(Path.of("templates", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the specimen to look at: FOLDER [PARTS [DATASETS]]. */
    public static void main(String[] arguments) throws IOException {
        int parts = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 1;
        List<String> markets = arguments.length > 2 ? markets(Integer.parseInt(arguments[2])) : MARKETS;
        Manuscript manuscript = whole(markets, parts, OPTIONS);
        TypesetReport typeset = typeset(manuscript, 2);
        for (var file : typeset.files().entrySet()) {
            Path path = Path.of(arguments[0], file.getKey());
            Files.createDirectories(path.getParent());
            Files.write(path, file.getValue());
        }
        typeset.warnings().forEach(System.err::println);
    }

    static List<String> markets(int count) {
        var names = new ArrayList<String>();
        for (int i = 1; i <= count; i++) {
            names.add(
                    "Market " + i + (i % 10 == 2 ? ", whose name is far longer than a label has any right to be" : ""));
        }
        return names;
    }
}
