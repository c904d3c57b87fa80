package org.femadvisor.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.Advisor;
import org.femadvisor.format.CacheFolder;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.inp.syntax.SourceFile;
import org.femadvisor.report.Screen;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The interactive shell, at a terminal or fed from a pipe. */
final class InteractiveShell {
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|(?<!\\w)'[^']*'|\\\\ |\\S)+");

    private final ShellContext context;
    private final Dispatcher dispatcher;
    private boolean inFile;

    InteractiveShell(ShellContext context, Dispatcher dispatcher) {
        this.context = context;
        this.dispatcher = dispatcher;
    }

    /** Splits at blanks outside quotes. An apostrophe within a word, and a backslash in a path, stand for themselves. */
    static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group()
                        .replaceFirst("^'(.*)'$", "$1")
                        .replace("\"", "")
                        .replace("\\ ", " "))
                .toList();
    }

    private static boolean ends(List<String> words) {
        return words.equals(List.of("exit")) || words.equals(List.of("quit"));
    }

    /** Runs commands line by line, and returns the highest of their exit codes. */
    int script(BufferedReader lines) throws IOException {
        context.converse(() -> Screen.PIPE);
        context.listen(context.from(lines));
        return commands(lines);
    }

    int file(Arguments arguments) {
        if (arguments.operands().size() != 1 || inFile) {
            throw new Refusal("script takes one file of commands, which cannot start another. Write script FILE.");
        }
        Path file = Arguments.path(arguments.operands().get(0));
        SourceFile source = SourceFile.read(file);
        inFile = true;
        try {
            return commands(new BufferedReader(new StringReader(IntStream.rangeClosed(1, source.lineCount())
                    .mapToObj(source::line)
                    .collect(Collectors.joining("\n")))));
        } catch (IOException e) {
            throw Refusal.of("cannot read", file, e, "Name a text file.");
        } finally {
            inFile = false;
        }
    }

    private int commands(BufferedReader lines) throws IOException {
        int code = Exit.DONE;
        for (String line = lines.readLine(); line != null && !ends(words(line)); line = lines.readLine()) {
            if (!line.isBlank() && !line.strip().startsWith("#")) {
                code = Math.max(code, dispatcher.execute(words(line)));
            }
        }
        return code;
    }

    int open(boolean colour) throws IOException {
        try (Terminal terminal =
                TerminalBuilder.builder().system(true).dumb(true).build()) {
            if (terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
                return script(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
            }
            context.converse(() -> new Screen(terminal.getWidth() > 20 ? terminal.getWidth() : 100, colour));
            context.advisor(null).warmUp();
            context.advisor(null).warmUpCheck();
            terminal.handle(Terminal.Signal.INT, signal -> context.cancel());
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .parser(new DefaultParser().eofOnUnclosedQuote(false))
                    .completer(new Completion(
                            dispatcher.commands(), () -> context.advisor(null).library()))
                    .variable(LineReader.HISTORY_FILE, CacheFolder.path().resolve("history"))
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .build();
            LineReader asker = LineReaderBuilder.builder().terminal(terminal).build();
            context.listen(prompt -> {
                try {
                    return Optional.of(asker.readLine(prompt));
                } catch (UserInterruptException | EndOfFileException e) {
                    return Optional.empty();
                }
            });
            context.print("FEM Advisor " + Advisor.version()
                    + ". Try: run DECK.inp, consult, explain my beam is too stiff, help, exit.\n");
            while (true) {
                try {
                    List<String> words = words(reader.readLine("fem> "));
                    if (ends(words)) {
                        return Exit.DONE;
                    }
                    if (!words.isEmpty()) {
                        dispatcher.execute(words);
                    }
                } catch (UserInterruptException e) {
                    context.print("Type exit or press Ctrl-D to leave.\n");
                } catch (EndOfFileException e) {
                    return Exit.DONE;
                }
            }
        }
    }
}
