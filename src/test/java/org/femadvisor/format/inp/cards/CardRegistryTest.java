package org.femadvisor.format.inp.cards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.femadvisor.format.Spelling;
import org.femadvisor.format.YamlValue;
import org.femadvisor.format.inp.SmallDecks;
import org.femadvisor.format.inp.cards.constraint.EquationCard;
import org.femadvisor.format.inp.cards.contact.FrictionCard;
import org.femadvisor.format.inp.cards.deck.NeutralCard;
import org.femadvisor.format.inp.cards.deck.UnreadCard;
import org.femadvisor.format.inp.cards.material.MaterialOption;
import org.femadvisor.format.inp.cards.output.NodePrintCard;
import org.femadvisor.format.inp.cards.step.StaticCard;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.dialect.Keyword;
import org.femadvisor.format.inp.dialect.Vocabulary;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.Recognition;
import org.femadvisor.format.inp.remarks.Remarks;
import org.femadvisor.format.inp.remarks.Role;
import org.femadvisor.format.inp.syntax.Card;
import org.junit.jupiter.api.Test;

/** The registry and keywords.yaml must agree. */
class CardRegistryTest {
    private final CardRegistry registry = new CardRegistry();
    private final Vocabulary vocabulary = Vocabulary.get();

    @Test
    void aKeywordWhoseParametersAreListedHasAReader() {
        assertThat(registry.keywords())
                .containsAll(YamlValue.knowledge("keywords.yaml")
                        .get("keywords")
                        .entries()
                        .keySet());
    }

    @Test
    void aKeywordWithAReaderIsSpeltAsInTheKnowledgeBase() {
        for (String name : registry.keywords()) {
            Keyword listed = vocabulary.keyword(Card.canonical(name));
            if (listed != null) {
                assertThat(listed.name()).isEqualTo("*" + name);
            } else {
                assertThat(Spelling.nearest(Card.canonical(name), vocabulary.keywordNames()))
                        .as("what *%s may be meant for", name)
                        .isEmpty();
            }
        }
    }

    /** Cards of these roles are only found by their material or step if their reader is of the fitting kind. */
    @Test
    void aReaderSuitsTheRoleOfItsKeyword() {
        Recognition recognition = new Recognition(Dialect.ABAQUS, new Remarks());
        String all = vocabulary.keywordNames().stream()
                .map(name -> "*" + name + "\n")
                .collect(Collectors.joining());
        for (Card card : SmallDecks.parse(all).cards()) {
            Keyword keyword = Objects.requireNonNull(vocabulary.keyword(card.keyword()));
            CardReader reader = registry.readerOf(recognition.of(card, keyword));
            assertThat(reader instanceof MaterialOption).as(keyword.name()).isEqualTo(keyword.role() == Role.MATERIAL);
            if (keyword.role() == Role.PROCEDURE || keyword.role() == Role.OUTPUT) {
                assertThat(reader.phase()).as(keyword.name()).isEqualTo(Phase.STEPS);
            }
        }
    }

    @Test
    void aKeywordCannotHaveTwoReaders() {
        assertThatThrownBy(() -> registry.add(new UnreadCard(Phase.LEFTOVERS), "NODE"))
                .hasMessage("*NODE has two readers.");
    }

    @Test
    void aKeywordThatTheKnowledgeBaseLacksHasTheRoleOfItsReader() {
        registry.add(new FrictionCard(), "A");
        registry.add(new NodePrintCard(), "B");
        registry.add(new StaticCard(), "C");
        registry.add(new NeutralCard(), "D");
        registry.add(new EquationCard(), "E");
        assertThat(Stream.of("A", "B", "C", "D", "E").map(registry::keyword))
                .extracting(Keyword::role)
                .containsExactly(Role.INTERACTION, Role.OUTPUT, Role.PROCEDURE, Role.NEUTRAL, Role.HOLD);
    }
}
