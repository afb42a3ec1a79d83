package org.fracstudy.study.config;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.fracstudy.analysis.core.ValueOrRule;
import org.fracstudy.option.Option;
import org.jspecify.annotations.Nullable;

/** The top-level keys of a config, apart from {@code analyses} and {@code overrides}. */
public record StudyConfig(
        @Option(doc = "The report's title.", fallback = "Long memory and fractional cointegration")
        String title,

        @Option(doc = "The report's authors, each a name or a set of keys.", fallback = "[]")
        List<ValueOrRule<String, Author>> authors,

        @Option(doc = "Keywords, printed after the abstract.", fallback = "[]")
        List<String> keywords,

        @Option(doc = "JEL codes, such as `[C22, G12]`, printed after the keywords.", fallback = "[]")
        List<String> jel,

        @Option(
                doc = "A paragraph for the first page, printed as typed. One that quotes a result is Markdown.",
                name = "abstract")
        @Nullable
        String synopsis,

        @Option(doc = "Works to list among the report's references, each printed as typed.", fallback = "[]")
        List<String> references,

        @Option(doc = "The date on the first page. No report reads the clock.") @Nullable
        LocalDate date,

        @Option(doc = "The seed of every bootstrap and simulation.", fallback = "1")
        long seed,

        @Option(
                doc = "With `calibrated`, p-values, standard errors and verdicts are corrected by "
                        + "simulation, and the model's standard errors are robust. With `asymptotic` they are "
                        + "those of each method's source, as a replication may need.",
                fallback = "calibrated")
        Inference inference,

        @Option(
                doc = "Where data files lie, relative to the config. Each `--data-dir` is searched first.",
                fallback = "[., data, ../data]")
        List<String> dataDirs,

        @Option(doc = "The data. Each name is the dataset column of `results.csv`.", fallback = "{}")
        Map<String, DatasetConfig> datasets,

        @Option(
                doc = "Series derived from the columns of each dataset, such as `log(high) - log(low)`.",
                fallback = "{}")
        Map<String, String> series,

        @Option(doc = "What the report calls each series. By default, its name.", fallback = "{}")
        Map<String, String> labels,

        @Option(doc = "The samples cut from each dataset. By default the whole of it, named `all`.", fallback = "{}")
        Map<String, PeriodConfig> periods,

        @Option(
                doc = "With `common`, all analyses of a dataset and period use the rows that all their series share. "
                        + "With `own`, each uses the rows of its own series.",
                fallback = "common")
        Sampling sample,

        @Option(doc = "Statements to hold against the findings, such as the conclusions of a paper.", fallback = "[]")
        List<ClaimConfig> claims,

        @Option(doc = "Printed numbers to hold the results against.") @Nullable
        PublishedConfig published,

        @Option(
                doc =
                        "With `used`, the output folder holds only what the study used of each file. With `originals` it holds "
                                + "the files whole, with their comments, unused columns and any paths.",
                fallback = "used")
        Copies copies,

        @Option(doc = "How the report looks.", fallback = "{}")
        ReportOptions report) {

    /** The authors, in whichever form each was given. */
    public List<Author> byline() {
        return authors.stream()
                .map(each -> each.map(name -> new Author(name, List.of(), null), author -> author))
                .toList();
    }

    /** What an output folder keeps of the inputs. */
    public enum Copies {
        USED,
        ORIGINALS
    }

    /** Which rows an analysis gets. */
    public enum Sampling {
        COMMON,
        OWN
    }

    /** What the verdicts of a report rest on. */
    public enum Inference {
        CALIBRATED,
        ASYMPTOTIC
    }
}
