package org.femadvisor.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.femadvisor.advisor.inference.Article;
import org.junit.jupiter.api.Test;

class ExplanationsTest {
    private static final Article ARTICLE = new Article(
            "a",
            "own",
            "# Title\n\nChoose\nfrom these:\n| Mesh | Element |\n| --- | :-: |\n| `tet` | C3D10 \\| C3D10M |\n| thin walls |\n\n- one\n- two\n");

    @Test
    void aTableIsLinedUp() {
        assertThat(Explanations.article(ARTICLE, Screen.PIPE)).isEqualTo("""
        Title

        Choose from these:
        Mesh        Element
        tet         C3D10 | C3D10M
        thin walls

        - one
        - two
        """);
    }

    @Test
    void aTableThatIsTooWideIsListedRowByRow() {
        assertThat(Explanations.article(ARTICLE, new Screen(24, false)))
                .contains("- Mesh: tet\n  Element: C3D10 |\n    C3D10M\n- Mesh: thin walls\n");
    }
}
