package org.femadvisor.format.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.femadvisor.format.inp.SmallDecks.SOLID;

import java.util.List;
import org.femadvisor.fem.model.Constraint;
import org.femadvisor.format.inp.cards.CardRegistry;
import org.femadvisor.format.inp.dialect.Dialect;
import org.femadvisor.format.inp.draft.CardReader;
import org.femadvisor.format.inp.draft.ModelDraft;
import org.femadvisor.format.inp.draft.Phase;
import org.femadvisor.format.inp.input.CardInput;
import org.femadvisor.format.inp.input.DataLine;
import org.femadvisor.format.inp.remarks.Flaw;
import org.femadvisor.format.inp.remarks.Unread;
import org.junit.jupiter.api.Test;

/** A keyword needs one class and one entry in the registry, and nothing else. */
class NewKeywordTest {
    /** Each line makes two nodes move alike along x. */
    private static final class LinkCard implements CardReader {
        @Override
        public Phase phase() {
            return Phase.EQUATIONS;
        }

        @Override
        public void read(CardInput card, ModelDraft model) {
            for (DataLine line : card.dataLines()) {
                for (int follower : model.nodes.resolve(line, 0)) {
                    for (int leader : model.nodes.resolve(line, 1)) {
                        model.constraints.add(new Constraint.Equation(
                                line.place(),
                                List.of(new Constraint.Term(follower, 0, 1), new Constraint.Term(leader, 0, -1))));
                    }
                }
            }
        }
    }

    private static Reading readWith(CardReader reader, String keyword, String text) {
        CardRegistry registry = new CardRegistry();
        registry.add(reader, keyword);
        return new ModelReader(SmallDecks.parse(text), Dialect.CALCULIX, registry).read();
    }

    @Test
    void aKeywordThatTheKnowledgeBaseLacksIsUnderstoodOnceItHasAReader() {
        Reading reading = readWith(new LinkCard(), "LINK ALONG X", "*Link Along X\n2, 7\n" + SOLID);
        assertThat(reading.flaws()).isEmpty();
        assertThat(reading.unread()).isEmpty();
        assertThat(reading.model().constraints().get(0).members()).containsExactly(1, 6);
    }

    @Test
    void whatANewReaderDoesNotAskForIsUnread() {
        assertThat(readWith(
                                new LinkCard(),
                                "LINK ALONG X",
                                SOLID + "*LINK ALONG X, GAP=1\n2, 7\n*LINK ALONG X\n2, 7, 0.5\n")
                        .unread())
                .extracting(Unread::feature)
                .containsExactly("*LINK ALONG X, GAP", "*LINK ALONG X with the value 0.5 in field 3");
    }

    @Test
    void aMisspellingOfANewKeywordIsRecognised() {
        assertThat(readWith(new LinkCard(), "LINK ALONG X", SOLID + "*LINK ALNG X\n2, 7\n")
                        .flaws())
                .extracting(Flaw::expected)
                .containsExactly("*LINK ALONG X");
    }

    @Test
    void aNewKeywordWithTwoStarsIsRecognised() {
        assertThat(readWith(new LinkCard(), "LINK ALONG X", SOLID + "*NSET, NSET=A\n1\n**LINK ALONG X\n2, 7\n")
                        .flaws())
                .extracting(Flaw::subject)
                .containsExactly("*LINK ALONG X");
    }

    @Test
    void aFileOfDataLinesThatIsNotFollowedIsUnread() {
        assertThat(readWith(new LinkCard(), "LINK ALONG X", SOLID + "*LINK ALONG X, INPUT=links.inp\n")
                        .unread())
                .extracting(Unread::feature)
                .containsExactly("*LINK ALONG X, INPUT");
        assertThat(SmallDecks.complaints(Dialect.ABAQUS, SOLID, "*NODE, INP=nodes.inp;*INCLUDE, INP=more.inp"))
                .containsExactlyInAnyOrder("UNREAD *NODE, INPUT", "UNREAD *INCLUDE without the full word INPUT");
    }
}
