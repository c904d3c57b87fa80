package org.femadvisor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.FailOn;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.ProbeLevel;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.fem.assembly.Elements;
import org.femadvisor.fem.expansion.Expansion;
import org.femadvisor.fem.mesh.ElementType;
import org.femadvisor.fem.model.Model;
import org.femadvisor.fem.procedure.Analysis;
import org.femadvisor.fem.procedure.Modes;
import org.femadvisor.fem.procedure.Results;
import org.femadvisor.fem.solver.ClassicController;
import org.femadvisor.fem.solver.Solution;
import org.femadvisor.format.inp.DeckParser;
import org.femadvisor.format.inp.Reading;
import org.femadvisor.format.inp.dialect.Dialect;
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

    /** The same comparison for the solids that a probe makes of beams and shells. */
    @ParameterizedTest
    @MethodSource("references")
    void theExpansionAgreesWithTheReference(Path reference) throws IOException {
        String name = reference.getFileName().toString().replace(".dat.ref", "");
        DatFile expected = DatFile.read(reference);
        Reading reading = Reading.of(DeckParser.parse(reference.resolveSibling(name + ".inp")), Dialect.CALCULIX);
        Model model = reading.model();
        Predicate<ElementType> thin = type -> type.family().structural();
        Assumptions.assumeTrue(reading.damage().isEmpty()
                && reading.unread().stream().noneMatch(gap -> gap.role().affectsAnswer())
                && IntStream.range(0, model.mesh().elementCount())
                        .mapToObj(model.mesh()::type)
                        .anyMatch(thin)
                && Expansion.obstacle(model, thin).isEmpty());
        Map<String, IntFunction<double[]>> rows = new HashMap<>();
        Analysis.run(new Elements(Expansion.of(model, thin)), new ClassicController(), new Results() {
            @Override
            public void equilibrium(Solution solution) {
                rows.put(
                        "displacements",
                        label -> Decks.displacement(solution, label).toArray());
            }

            @Override
            public void modes(Modes modes) {
                rows.put("OUTPUT", mode -> new double[] {modes.values()[mode - 1]});
            }
        });
        Map<String, Map<Integer, double[]>> tables = new HashMap<>(expected.tables());
        rows.forEach((kind, row) -> tables.replaceAll((title, table) -> title.contains(kind)
                ? table.keySet().stream().collect(Collectors.toMap(key -> key, row::apply))
                : table));
        assertThat(rows).isNotEmpty();
        judge(name + " expanded", new DatFile(tables).deviationFrom(expected));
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
                new RunOptions(folder, true, List.of(), ProbeLevel.NONE, ProgressMonitor.NONE));
        Assumptions.assumeTrue(report.run() != null, report.refusal());
        judge(name, DatFile.read(folder.resolve(name + ".dat")).deviationFrom(expected));
    }

    private static void judge(String name, double deviation) {
        System.out.printf("%s %.3f%%%n", name, 100 * deviation);
        assertThat(deviation).as(name).isLessThanOrEqualTo(Double.parseDouble(System.getProperty("tolerance", "0.05")));
    }
}
