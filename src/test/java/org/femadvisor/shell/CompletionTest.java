package org.femadvisor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.femadvisor.Decks;
import org.femadvisor.report.Screen;
import org.jline.reader.Candidate;
import org.jline.reader.Parser;
import org.jline.reader.impl.DefaultParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    private static final PrintWriter SILENT = new PrintWriter(Writer.nullWriter());
    private static final Completion COMPLETION = new Completion(
            new Dispatcher(new ShellContext(SILENT, SILENT, Screen.PIPE)).commands(), Decks.ADVISOR::library);

    @ParameterizedTest
    @CsvSource({
        "ch, check, --format",
        "help e, exit, --format",
        "run --p, --probes, --replay",
        "'run --probes ', auto, json",
        "'run --set ', tangent=continuum, auto",
        "what-if s, size=, check",
        "explain sh, shear-locking, check"
    })
    void onlyWhatMayStandAtTheCursorIsOffered(String line, String offered, String notOffered) {
        List<Candidate> candidates = new ArrayList<>();
        COMPLETION.complete(
                null, new DefaultParser().parse(line, line.length(), Parser.ParseContext.COMPLETE), candidates);
        assertThat(candidates).map(Candidate::value).contains(offered).doesNotContain(notOffered);
    }
}
