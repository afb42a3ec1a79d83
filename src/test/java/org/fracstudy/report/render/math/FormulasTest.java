package org.fracstudy.report.render.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.fracstudy.InputException;
import org.fracstudy.report.render.draw.Drawing;
import org.fracstudy.report.render.text.Fonts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulasTest {
    private final Formulas formulas = new Formulas(new Fonts(List.of()));

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "m=T^{0.6}; m = T^0.6; true",
                "\\beta = (1,-1)'; β = (1, −1)′; true",
                "\\Delta^{d-b} X_t; Δ^(d−b)X_t; true",
                "\\log p \\le 0; log p ≤ 0; true",
                "d_{\\mathrm{ELW}}; d_ELW; true",
                "\\chi^2_1; χ^2_1; false",
                "\\hat d; d\u0302; false",
                "\\frac{1}{2\\sqrt{m}}; 1/(2√m); false",
                "\\frac{1}{2\\pi} + \\frac{1}{2}\\pi; 1/(2π) + (1/2)π; false",
                "\\sqrt{2m} = \\sqrt{2}m; √(2m) = (√2)m; false",
                "\\text{in US\\$ a day}; in US$ a day; false"
            })
    void readsAsPlainTextAndIsDrawnOnlyWhereNeeded(String latex, String plain, boolean asText) {
        assertThat(formulas.plain(latex)).isEqualTo(plain);
        assertThat(formulas.html(latex)).startsWith(asText ? "<span" : "<x-math>");
    }

    @Test
    void drawnLettersAreThoseOfTheBodyAndSitOnTheBaseline() {
        Drawing drawing = formulas.drawing("\\hat\\beta x", false);
        assertThat(drawing.marks())
                .filteredOn(Drawing.Label.class::isInstance)
                .map(Drawing.Label.class::cast)
                .allMatch(label -> Math.abs(label.y() - (drawing.height() - drawing.depth())) < 0.01)
                .extracting(Drawing.Label::text)
                .containsExactly("β", "x");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\\alpah", "\\frac{1}", "x}", "\\includegraphics{a.png}", "\\hat 日", "\\newcommand{\\a}{b}"})
    void badLatexIsAnInputError(String latex) {
        assertThat(formulas.html(latex)).startsWith("<x-math>");
        assertThatThrownBy(() -> formulas.drawing(latex, false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(latex);
    }
}
