package org.femadvisor.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.femadvisor.benchmark.Benchmark;
import org.femadvisor.benchmark.BenchmarkModel;
import org.femadvisor.benchmark.Models;

/** The command that times this program beside CalculiX. */
final class BenchmarkCommand {
    private static final Flag FOLDER =
            new Flag("out", "DIR", "The folder for the decks and their results; benchmark.out by default");

    private final ShellContext context;

    BenchmarkCommand(ShellContext context) {
        this.context = context;
    }

    ShellCommand command() {
        return new ShellCommand(
                "benchmark",
                "[MODEL...]",
                "Time this program beside CalculiX on generated models",
                List.of(FOLDER),
                this::run);
    }

    private int run(Arguments arguments) {
        List<BenchmarkModel> models = Models.named(arguments.operands());
        context.print(Benchmark.HEADER);
        boolean agree = true;
        for (BenchmarkModel model : models) {
            Benchmark.Row row =
                    Benchmark.run(model, Objects.requireNonNullElse(arguments.path(FOLDER), Path.of("benchmark.out")));
            context.print(row.text());
            agree &= row.agrees();
        }
        return agree ? Exit.DONE : Exit.FINDINGS;
    }
}
