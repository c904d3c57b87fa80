package org.femadvisor.shell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.femadvisor.advisor.Advisor;
import org.femadvisor.format.Failures;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.Spelling;
import org.springframework.shell.core.InputReader;
import org.springframework.shell.core.command.CommandContext;
import org.springframework.shell.core.command.CommandExecutor;
import org.springframework.shell.core.command.CommandRegistry;

/** Runs one command line through Spring Shell's registry and executor, and turns every failure into a message. */
final class Dispatcher {
    private static final String FOOTER = """

            Without a command it opens a shell. Every command takes --help; --version prints the version.
            Exit codes: 0 done, 1 findings, 2 wrong usage or input that cannot be handled, 3 the solve stopped short.
            """;

    private final ShellContext context;
    private final Map<String, ShellCommand> commands = new LinkedHashMap<>();
    private final CommandRegistry registry = new CommandRegistry();

    Dispatcher(ShellContext context) {
        this.context = context;
        LastResult last = new LastResult();
        new DeckCommands(context, last).commands().forEach(this::register);
        new KnowledgeCommands(context, last).commands().forEach(this::register);
        register(new WhatIfCommand(context, last).command());
        register(new ConsultCommand(context).command());
        register(new BenchmarkCommand(context).command());
        register(new ShellCommand(
                "script",
                "FILE",
                "Run the commands in a file, one to a line",
                List.of(),
                new InteractiveShell(context, this)::file));
        register(new ShellCommand(
                "help",
                "[COMMAND]",
                "List the commands, or the options of one",
                List.of(),
                arguments -> help(arguments.operands())));
    }

    private void register(ShellCommand command) {
        commands.put(command.name(), command);
        registry.registerCommand(command);
    }

    Map<String, ShellCommand> commands() {
        return commands;
    }

    /** Returns the exit code. */
    int execute(List<String> words) {
        try {
            int code = dispatch(words);
            context.confirmPrinted();
            return code;
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            context.complain(Failures.describe(e));
            return Exit.REFUSED;
        } finally {
            context.commandEnded();
        }
    }

    private int dispatch(List<String> words) {
        String name = words.get(0);
        if (name.equals("--version") || name.equals("-V") || name.equals("version")) {
            context.print("FEM Advisor " + Advisor.version() + "\n");
            return Exit.DONE;
        }
        if (words.contains("--help") || words.contains("-h")) {
            return help(name.startsWith("-") ? List.of() : List.of(name));
        }
        Arguments arguments = Arguments.parse(name, command(name).flags(), words.subList(1, words.size()));
        return new CommandExecutor(registry)
                .execute(new CommandContext(arguments.input(), registry, context.out(), new InputReader() {}))
                .code();
    }

    private ShellCommand command(String name) {
        ShellCommand command = commands.get(name);
        if (command == null) {
            String nearest =
                    name.matches("(?i).*\\.inp(\\.gz)?") ? "check " + name : Spelling.nearest(name, commands.keySet());
            throw new Refusal("there is no command '" + name + "'. "
                    + (nearest.isEmpty()
                            ? "'" + context.program() + "help' lists them."
                            : "Did you mean '" + nearest + "'?"));
        }
        return command;
    }

    private int help(List<String> names) {
        StringBuilder text = new StringBuilder();
        if (names.isEmpty()) {
            text.append("FEM Advisor checks, solves and explains Abaqus and CalculiX input decks.\n\nUsage: ")
                    .append(context.program())
                    .append("COMMAND [OPTIONS]\n\n");
            commands.values()
                    .forEach(command ->
                            text.append(row(command.name() + " " + command.operands(), 24, command.description())));
            text.append(context.program().isEmpty() ? row("exit", 24, "Leave the shell") : FOOTER);
        } else {
            ShellCommand command = command(names.get(0));
            text.append(command.description())
                    .append(".\n\nUsage: ")
                    .append(context.program())
                    .append(command.name())
                    .append(' ')
                    .append(command.operands())
                    .append("\n\n");
            command.flags().forEach(flag -> text.append(row(flag.usage(), 33, flag.description())));
        }
        context.print(text.toString());
        return Exit.DONE;
    }

    private String row(String name, int width, String description) {
        return context.screen()
                .paragraph("  " + name + " ".repeat(Math.max(1, width - 2 - name.length())), width, description);
    }
}
