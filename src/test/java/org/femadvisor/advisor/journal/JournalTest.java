package org.femadvisor.advisor.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.femadvisor.Decks;
import org.femadvisor.advisor.fact.Limit;
import org.femadvisor.advisor.fact.Severity;
import org.femadvisor.fem.analysis.Controller;
import org.femadvisor.fem.analysis.Plan;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournalTest {
    private static final String HEADER = "{'type':'header','format':1}\n";

    /** Single quotes stand for double ones. */
    private static Journal read(String lines) {
        return JournalReader.read(Decks.write(lines.replace('\'', '"')));
    }

    private static String decision(String on, String event, String taken) {
        return "{'type':'decision','on':'" + on + "','event':{" + event + "},'decision':{" + taken + "}}\n";
    }

    private static Optional<Controller.Next> next(String taken) {
        return read(HEADER + decision("standing", "", taken))
                .entries(Decision.AtEquilibrium.class)
                .get(0)
                .next();
    }

    @Test
    void whatIsWrittenIsReadBack() {
        JournalEntry.Header header = new JournalEntry.Header(
                "1.2",
                "abc",
                "abaqus",
                false,
                List.of("size=0.1"),
                "none",
                List.of(new JournalEntry.InputFile("/m\u00fc \"1\".inp", "../a.inp", "f0")),
                List.of(new Limit("aspect", 1e3)));
        JournalEntry.Equilibrium state = new JournalEntry.Equilibrium(2, 1 / 3.0, Math.PI * 1e-200);
        JournalEntry.RecordedFinding finding = new JournalEntry.RecordedFinding(
                "no-load",
                Severity.ERROR,
                0.75,
                new Place("a.inp", 7),
                "Two\nlines.",
                "add one",
                List.of("a", "b"),
                "none");
        JournalEntry.Ending ending = new JournalEntry.Ending("stopped", "it collapsed", 0.8, 3, 14, 15, "mm-t-s");
        StringWriter text = new StringWriter();
        JournalWriter writer = new JournalWriter(text);
        writer.header(header);
        writer.equilibrium(state);
        writer.finding(finding);
        writer.ending(ending);
        Journal journal = JournalReader.read(Decks.write(text.toString()));
        assertThat(journal.header()).isEqualTo(header);
        assertThat(journal.entries()).containsExactly(state, finding, ending);
    }

    @Test
    void unknownFieldsAndLinesArePassedOver() {
        Journal journal = read(HEADER + "{'type':'weather','step':[[1],{'a':2}]}\n\n" + decision("sunrise", "", "")
                + "{'type':'equilibrium','step':1,'load':0.5,'extra':{'load':9},'displacement':2}\n");
        assertThat(journal.entries()).containsExactly(new JournalEntry.Equilibrium(1, 0.5, 2));
        assertThat(journal.lineCount()).isEqualTo(5);
        assertThat(journal.ending()).isEmpty();
    }

    @Test
    void theMissingPartsOfAPlanAreThoseOfNewtonsMethod() {
        assertThat(next("'action':'attempt','size':0.25,'novelty':true"))
                .contains(new Controller.Attempt(Plan.newton(0.25)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"'action':'wait'", "'action':'attempt'", "'action':'attempt','size':1,'method':'guessing'"})
    void aPlanThatCannotBeUnderstoodIsNotGuessed(String taken) {
        assertThat(next(taken)).isEmpty();
    }

    @Test
    void aLastLineThatIsCutShortIsLeftOut() {
        assertThat(read(HEADER + "{'type':'step','step':1}\n{'type':'st").entries())
                .containsExactly(new JournalEntry.StepStart(1));
    }

    @Test
    void whatIsNoJournalOfOursIsRefused() {
        assertThatThrownBy(() -> read(HEADER + "{'type':'st\n"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(":2: this line of the journal is damaged");
        assertThatThrownBy(() -> read(HEADER + "[1]\n")).hasMessageContaining(":2: this line");
        assertThatThrownBy(() -> read(HEADER + "{'type':'step'}{'type':'finding'}\n"))
                .hasMessageContaining(":2: this line");
        assertThatThrownBy(() -> read("{'type':'header'}\n")).hasMessageContaining("does not state its format");
        assertThatThrownBy(() -> read("{'type':'step'}\n")).hasMessageContaining("is no journal");
        assertThatThrownBy(() -> read("{'type':'header','format':2}\n")).hasMessageContaining("has format 2");
    }

    @Test
    void decisionsAreGroupedIntoAttempts() {
        String start = decision("standing", "'increment':1,'load':0", "'action':'attempt','size':1");
        String iteration = decision("iterated", "'residual':0.5", "'action':'accept'");
        History history = History.of(read(HEADER + "{'type':'step','step':3}\n" + start + iteration + iteration
                + decision("converged", "", "'action':'reject'") + start + iteration
                + decision("converged", "", "'action':'locate'")
                + decision("critical", "'limit':false,'load':0.4", "'action':'switch'")
                + decision("standing", "'increment':2,'load':0.4", "'action':'halt'")));
        assertThat(history.attempts()).map(History.RecordedAttempt::kept).containsExactly(false, true, false);
        assertThat(history.wasted()).map(History.RecordedAttempt::residuals).containsExactly(List.of(0.5, 0.5));
        assertThat(history.path()).containsExactly(new History.Point(3, 0.4, Double.NaN, "bifurcation"));
    }

    @Test
    void aFindingOfUnknownSeverityCountsAsAnError() {
        assertThat(read(HEADER + "{'type':'finding','severity':'fatal'}\n").entries(JournalEntry.RecordedFinding.class))
                .map(JournalEntry.RecordedFinding::severity)
                .containsExactly(Severity.ERROR);
    }
}
