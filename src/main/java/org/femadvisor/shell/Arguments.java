package org.femadvisor.shell;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.femadvisor.advisor.FailOn;
import org.femadvisor.advisor.Options;
import org.femadvisor.advisor.ProbeLevel;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.advisor.RunOptions;
import org.femadvisor.advisor.steering.Pins;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.Spelling;
import org.femadvisor.format.inp.dialect.Dialect;
import org.jspecify.annotations.Nullable;
import org.springframework.shell.core.command.CommandArgument;
import org.springframework.shell.core.command.CommandOption;
import org.springframework.shell.core.command.ParsedInput;

/** The words of one command. Spring Shell's own parser would split paths at blanks and let unknown options pass. */
record Arguments(ParsedInput input) {
    static Arguments parse(String command, List<Flag> flags, List<String> words) {
        List<CommandOption> options = new ArrayList<>();
        List<CommandArgument> operands = new ArrayList<>();
        boolean literal = false;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (literal || !word.startsWith("-")) {
                operands.add(CommandArgument.with()
                        .index(operands.size())
                        .value(word)
                        .build());
            } else if (word.equals("--")) {
                literal = true;
            } else {
                String[] sides = word.replaceFirst("^--?", "").split("=", 2);
                Flag flag = flags.stream()
                        .filter(known -> known.name().equals(sides[0]))
                        .findFirst()
                        .orElseThrow(() -> unknown(command, flags, sides[0]));
                String given = "";
                if (sides.length > 1) {
                    given = sides[1];
                } else if (!flag.value().isEmpty() && rest.hasNext()) {
                    given = rest.next();
                }
                options.add(CommandOption.with()
                        .longName(flag.name())
                        .value(value(flag, given))
                        .build());
            }
        }
        return new Arguments(new ParsedInput(command, List.of(), options, operands));
    }

    private static Refusal unknown(String command, List<Flag> flags, String name) {
        String nearest = Spelling.nearest(name, flags.stream().map(Flag::name).toList());
        return new Refusal(command + " has no option --" + name + ". "
                + (nearest.isEmpty() ? "See " + command + " --help." : "Did you mean --" + nearest + "?"));
    }

    private static String value(Flag flag, String given) {
        String value = flag.choices().isEmpty() ? given : given.toLowerCase(Locale.ROOT);
        if (flag.value().isEmpty() != value.isEmpty()
                || value.startsWith("--")
                || (!flag.choices().isEmpty() && !flag.choices().contains(value))) {
            throw new Refusal(
                    (value.isEmpty() ? "a value is missing" : "'" + given + "' is no value for --" + flag.name())
                            + ". Write " + flag.usage() + ".");
        }
        return value;
    }

    List<String> operands() {
        return input.arguments().stream().map(CommandArgument::value).toList();
    }

    List<String> all(Flag flag) {
        return input.options().stream()
                .filter(option -> flag.name().equals(option.longName()))
                .map(CommandOption::value)
                .toList();
    }

    Optional<String> get(Flag flag) {
        return all(flag).stream().reduce((earlier, later) -> later);
    }

    boolean has(Flag flag) {
        return get(flag).isPresent();
    }

    @Nullable
    Path path(Flag flag) {
        return get(flag).map(Arguments::path).orElse(null);
    }

    static Path path(String text) {
        try {
            return Path.of(text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text);
        } catch (InvalidPathException e) {
            throw new Refusal(
                    "'" + text + "' is not a path here. If it has letters beyond ASCII, set LANG to a UTF-8 locale.",
                    e);
        }
    }

    String format() {
        return get(Flag.FORMAT).orElse("text");
    }

    RunOptions runOptions(ProgressMonitor monitor) {
        if (has(Flag.NO_ADVICE) && has(Flag.SET)) {
            throw new Refusal("--set pins a choice of the rules, which --no-advice switches off. Leave one out.");
        }
        all(Flag.SET).forEach(Pins::parse);
        return new RunOptions(
                path(Flag.OUT),
                !has(Flag.NO_ADVICE),
                all(Flag.SET),
                ProbeLevel.valueOf(get(Flag.PROBES).orElse("auto").toUpperCase(Locale.ROOT)),
                monitor);
    }

    /** A picture is made where the command writes a page anyway, or where one is asked for. */
    Options options() {
        return new Options(
                get(Flag.DIALECT)
                        .map(name -> Dialect.valueOf(name.toUpperCase(Locale.ROOT)))
                        .orElse(null),
                path(Flag.SETTINGS),
                FailOn.valueOf(get(Flag.FAIL_ON).orElse("error").toUpperCase(Locale.ROOT)),
                has(Flag.REPORT) || input.commandName().equals("run"));
    }
}
