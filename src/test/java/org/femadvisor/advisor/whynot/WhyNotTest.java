package org.femadvisor.advisor.whynot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.femadvisor.Decks;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.inference.KnowledgeBase;
import org.junit.jupiter.api.Test;

class WhyNotTest {
    private static final KnowledgeBase KNOWLEDGE = new KnowledgeBase(null);
    private static final String UNLOADED =
            Decks.text(Path.of("examples/cantilever.inp")).replace("*CLOAD\nTIP, 3, -10\n", "");

    private static List<String> whyNot(Path deck) {
        return new WhyNot(KNOWLEDGE, "no-load").explain(deck, Options.DEFAULT, null);
    }

    @Test
    void aRuleThatFiredSaysWhatBecameOfItsFinding() {
        Path deck = Decks.write(UNLOADED);
        assertThat(whyNot(deck)).singleElement().asString().containsPattern("It did fire, at .*job.inp:\\d+: ");
        Decks.write(
                deck.resolveSibling("fem-advisor.yaml"), "rules:\n  no-load: off\n".getBytes(StandardCharsets.UTF_8));
        assertThat(whyNot(deck)).singleElement().asString().endsWith("but the settings switch it off.");
        assertThat(whyNot(Decks.write(UNLOADED.replace("*STEP", "** fem-advisor: waive no-load: a dry run\n*STEP"))))
                .singleElement()
                .asString()
                .endsWith("and is waived.");
    }

    @Test
    void aMisspeltRuleIsRefusedWithTheNearestOne() {
        assertThatThrownBy(() -> new WhyNot(KNOWLEDGE, "no-lod")).hasMessageEndingWith("Did you mean no-load?");
    }
}
