package org.femadvisor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.FailOn;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.probe.Budget;
import org.femadvisor.advisor.steering.Watch;
import org.femadvisor.format.inp.Dialect;
import org.femadvisor.format.log.DatFile;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the program against a folder of CalculiX's verification decks, when one is named. */
@EnabledIfSystemProperty(named = "verification", matches = ".+")
class VerificationTest {
    static List<Path> references() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("verification")))) {
            return files.filter(file -> file.toString().endsWith(".dat.ref"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("references")
    void agreesWithTheReference(Path reference) throws IOException {
        String name = reference.getFileName().toString().replace(".dat.ref", "");
        DatFile expected = DatFile.read(reference);
        Assumptions.assumeFalse(expected.tables().isEmpty(), "nothing to compare");
        Path folder = Decks.folder();
        DeckReport report = Decks.ADVISOR.run(
                reference.resolveSibling(name + ".inp"),
                new Options(Dialect.CALCULIX, null, FailOn.NEVER, false),
                new RunOptions(folder, true, List.of(), Budget.Level.NONE, Watch.NOBODY));
        Assumptions.assumeTrue(report.run() != null, report.refusal());
        double deviation = DatFile.read(folder.resolve(name + ".dat")).deviationFrom(expected);
        System.out.printf("%s %.3f%%%n", name, 100 * deviation);
        assertThat(deviation).as(name).isLessThanOrEqualTo(Double.parseDouble(System.getProperty("tolerance", "0.05")));
    }
}
