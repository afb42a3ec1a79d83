package org.fracstudy.report.author;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fracstudy.InputException;
import org.fracstudy.study.config.Mistakes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BibtexTest {
    private static List<BibtexEntry> read(String text) {
        var mistakes = new Mistakes("refs.bib");
        List<BibtexEntry> entries = BibtexFile.read(text, mistakes);
        mistakes.throwIfAny();
        return entries;
    }

    @Test
    void readsWhatReferenceManagersWrite() {
        List<BibtexEntry> entries = read("""
   % Encoding: UTF-8
   Write to someone@example.org about this file.
   @String{joe = "Journal of " # {Econometrics}}
   @ARTICLE{ first:2001,
     title = {The {S\\&P} 500 and \\emph{its} $\\beta$ -- a note},
     author = {M{\\"u}ller, Hans-Peter and van der Berg, Jr., Jan and Fran{\\c c}ois de la Tour},
     journal = joe, month = jan, year = 2001, volume = {7}, pages = {1-20}, % a remark
     file = {C\\:\\\\papers\\\\a b.pdf:application/pdf},
   }
   @online(second, author = {{World Bank and partners}}, title = "Growth {"}now{"}", date = {2020-03-01}, url = {https://example.org/a%20b})
   @incollection{third, author={Niels {\\O}rsted and others}, title={A part}, booktitle={The whole}, year={1999}, publisher={Press}}
   @Comment{jabref-meta: databaseType:bibtex;}
   """);
        assertThat(entries).extracting(BibtexEntry::key).containsExactly("first:2001", "second", "third");
        assertThat(entries.get(0).work("a").fields())
                .containsExactlyInAnyOrderEntriesOf(Map.of(
                        "authors",
                        "Müller et al.",
                        "names",
                        "Müller, H.-P., J. van der Berg Jr. and F. de la Tour",
                        "year",
                        "2001",
                        "title",
                        "The S&P 500 and its β – a note",
                        "venue",
                        "Journal of Econometrics",
                        "pages",
                        "7, 1–20"));
        assertThat(entries.get(0).published().source())
                .contains("journal = {Journal of Econometrics}")
                .doesNotContain("papers");
        assertThat(entries.get(1).work("b").fields())
                .containsEntry("authors", "World Bank and partners")
                .containsEntry("year", "2020")
                .containsEntry("publisher", "https://example.org/a%20b");
        assertThat(entries.get(2).work("c").fields())
                .containsEntry("names", "Ørsted, N. et al.")
                .containsEntry("within", "In")
                .containsEntry("venue", "The whole");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "author = {Phillips, Peter CB}|names|Phillips, P. C. B.",
                "author\u00A0= {Hall, ANN}|names|Hall, A.",
                "editor = {Ann Lee and Bo Ek}|names|Lee, A. and B. Ek (eds.)",
                "author = {Bo Ek}, editor = {Ann Lee}, booktitle = {All}|within|In A. Lee (ed.),",
                "howpublished = {\\url{https://example.org/~a--b}}|publisher|https://example.org/~a--b",
                "edition = {2nd}, publisher = {Press}, note = {Mimeo}|publisher|2nd edition, Press, Mimeo",
                "author = {family=Hoek, given=Anna, prefix=van der, useprefix=true}|names|van der Hoek, A.",
                "author = {Ames Jr, Bo C and Ek, Carl de}|names|Ames, B. C., Jr. and C. de Ek",
                "author = {Bo Ames, Jr.}|authors|Ames",
                "title = {Why?}, subtitle = {\\textsterling 5 at 2\\textdegree{}C}|title|Why? £5 at 2°C",
                "title = {NO$_2$ &amp; <i>GDP</i>, from $5 to $9}, month = June|title|NO₂ & GDP, from $5 to $9",
                "volume = 2, publisher = {Press}, pubstate = {inpress}, year = 2030|publisher|Vol. 2, Press, in press",
                "pubstate = {forthcoming}|year|forthcoming",
                "journal = {J}, note = {Forthcoming}|pages|forthcoming",
                "type = {mathesis}, institution = {School}|publisher|Master’s thesis, School",
                "series = {Staff Reports}, number = 7, institution = {Bank}|publisher|Staff Reports 7, Bank",
                "eprint = {2001.1}, archiveprefix = {arXiv}|publisher|arXiv:2001.1"
            })
    void aReferenceKeepsWhatFindsTheWork(String fields, String name, String expected) {
        assertThat(read("@book{k, " + fields + "}").get(0).work("k").fields()).containsEntry(name, expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "title = {A} ~ year = 1}|line 2: the entry '@article{key,' cannot be read beyond this line",
                "title = {A ~ year = 1|line 1: a brace or quote in this entry never closes",
                "year = 1, ~ journal = jof}|line 3: 'jof' is no abbreviation",
                "year = 1, ~ @book{next, year = 2}|line 2: the entry '@article{key,' cannot be read",
                "title {A}}|line 2: the entry '@article{key,' cannot be read",
                "year = 1} ~ @include{other.bib}|line 3: @include is not read"
            })
    void aBrokenEntryNamesItsLine(String fields, String message) {
        assertThatThrownBy(() -> read("@article{key,\n" + fields.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("refs.bib, " + message);
    }

    @Test
    void goesOnAfterABrokenEntryAndKeepsEachLine() {
        var mistakes = new Mistakes("refs.bib");
        List<BibtexEntry> entries = BibtexFile.read("""
                @book{a, title = {Open}
                @book{b, year = 1},
                Isn't this remark "odd"?
                @book{b, year = 2, crossref = {elsewhere}} @book{B, year = 3}
                @book{c, title = {Open
                """, mistakes);
        assertThat(entries).extracting(entry -> entry.key() + entry.line()).containsExactly("b2", "b4", "B4");
        assertThatThrownBy(mistakes::throwIfAny).hasMessageContainingAll("line 1:", "line 5:");
    }

    @Test
    void abbreviationsCannotGrowWithoutEnd() {
        String doubling = "@string{a = {ha}}\n" + "@string{a = a # a}\n".repeat(40);
        assertThatThrownBy(() -> read(doubling)).hasMessageContaining("line 17: abbreviations make over");
    }

    @Property(tries = 400, seed = "1")
    void anyTextEndsInEntriesOrMistakes(@ForAll long seed) {
        var random = new Random(seed);
        List<String> parts = List.of(
                "@article{",
                "@string{",
                "k,",
                "author",
                "title",
                "=",
                "{",
                "}",
                "\"",
                ",",
                "\n",
                " and ",
                "#",
                "%",
                "\\\\",
                "\\'",
                "$",
                "a b",
                "others",
                "author={",
                "}}");
        String text = "@book{k, author={"
                + random.ints(random.nextInt(25), 0, parts.size())
                        .mapToObj(parts::get)
                        .collect(Collectors.joining()) + "}}";
        var mistakes = new Mistakes("refs.bib");
        List<CitedWork> works = BibtexFile.read(text, mistakes).stream()
                .map(entry -> entry.work("id"))
                .toList();
        assertThat(works.size() + mistakes.count()).isPositive();
    }
}
