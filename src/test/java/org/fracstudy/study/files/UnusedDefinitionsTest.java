package org.fracstudy.study.files;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UnusedDefinitionsTest {
    @Test
    void aFootnoteOrLinkThatNothingRefersToIsRemovedAsACommentIs() {
        String text = """
    See [the site][Web] and a note.[^a]

    [web]: https://example.org
    [drafts]: file:///private/x.pdf

    [^a]: Kept. <!-- private -->

    [^b]: A private note.

        Its private second paragraph.

    [1]: Plain words stay.
    """;
        assertThat(MarkdownComments.removed(text))
                .doesNotContain("private")
                .contains("[web]: https://example.org", "[^a]: Kept.", "[1]: Plain words stay.");
    }
}
