package org.femadvisor.shell;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.femadvisor.advisor.Advisor;
import org.femadvisor.advisor.ProgressMonitor;
import org.femadvisor.format.Refusal;
import org.femadvisor.report.Screen;
import org.jspecify.annotations.Nullable;

/** What the commands of one session share: its streams, its advisors and the open deck. */
final class ShellContext {
    private final PrintWriter out;
    private final PrintWriter err;
    private final Advisor builtIn = new Advisor();
    private Supplier<Screen> screen;
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private volatile boolean watched;
    private long shown;
    private boolean interactive;
    private List<Path> openDecks = List.of();
    private Function<String, Optional<String>> answers =
            from(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));

    ShellContext(PrintWriter out, PrintWriter err, Screen screen) {
        this.out = out;
        this.err = err;
        this.screen = () -> screen;
    }

    void converse(Supplier<Screen> terminal) {
        screen = terminal;
        interactive = true;
    }

    PrintWriter out() {
        return out;
    }

    Screen screen() {
        return screen.get();
    }

    /** What the user types before a command. */
    String program() {
        return interactive ? "" : "fem-advisor ";
    }

    void print(String text) {
        out.print(text);
        out.flush();
    }

    /** A print writer keeps its failures to itself until it is asked. */
    void confirmPrinted() {
        if (out.checkError()) {
            throw new Refusal("cannot write to standard output, so the report is incomplete."
                    + " The disk may be full, or the program that reads it may have ended.");
        }
    }

    /** Text that is no part of a machine's report goes to standard error. */
    void aside(String text, boolean partOfReport) {
        (partOfReport ? out : err).append(text).flush();
    }

    /** Shows progress on one line of a terminal, and lets Ctrl-C cancel the command that starts now. */
    ProgressMonitor monitor() {
        cancelled.set(false);
        watched = true;
        return new ProgressMonitor(this::progress, cancelled::get);
    }

    private void progress(String line) {
        if (Boolean.getBoolean("femadvisor.progress") && (line.isEmpty() || System.nanoTime() - shown > 100_000_000)) {
            shown = System.nanoTime();
            err.append("\r\u001b[K")
                    .append(line, 0, Math.min(line.length(), screen().width() - 1))
                    .flush();
        }
    }

    /** Asks the running command to stop. Tells whether it will: it must be one that listens, and not asked before. */
    boolean cancel() {
        return watched && !cancelled.getAndSet(true);
    }

    void commandEnded() {
        watched = false;
    }

    void complain(String message) {
        err.println("fem-advisor: " + Screen.plain(message));
        err.flush();
    }

    /** A team's rules are loaded afresh each time, since they may have been edited. */
    Advisor advisor(@Nullable Path rules) {
        return rules == null ? builtIn : new Advisor(rules);
    }

    /** The decks that a command names, or else those of the command before it. */
    List<Path> decks(Arguments arguments) {
        List<Path> named = arguments.operands().stream().map(Arguments::path).toList();
        openDecks = named.isEmpty() ? openDecks : named;
        if (openDecks.isEmpty()) {
            throw new Refusal(arguments.input().commandName() + " needs a deck. Write " + program()
                    + arguments.input().commandName() + " DECK.inp.");
        }
        return openDecks;
    }

    /** The job that a command names, or else that of the open deck, which stays open. */
    Path job(Arguments arguments) {
        List<Path> before = openDecks;
        Path job = deck(arguments);
        openDecks = job.toString().matches("(?i).*\\.inp(\\.gz)?") ? openDecks : before;
        return job;
    }

    /** Where answers come from: a prompt goes in, and a line comes out, or none at the end. */
    void listen(Function<String, Optional<String>> source) {
        answers = source;
    }

    Optional<String> ask(String prompt) {
        return answers.apply(prompt);
    }

    /** Answers from a stream, which shows no prompt of its own. */
    Function<String, Optional<String>> from(BufferedReader lines) {
        return prompt -> {
            aside(prompt, false);
            try {
                return Optional.ofNullable(lines.readLine());
            } catch (IOException e) {
                throw new Refusal("cannot read the answer: " + e.getMessage() + ". Use --answers FILE.", e);
            }
        };
    }

    Path deck(Arguments arguments) {
        List<Path> decks = decks(arguments);
        if (decks.size() > 1) {
            throw new Refusal(
                    arguments.input().commandName() + " takes one deck. Put quotes around a path with blanks.");
        }
        return decks.get(0);
    }
}
