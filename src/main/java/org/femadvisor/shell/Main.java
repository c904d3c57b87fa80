package org.femadvisor.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.logging.LogManager;
import org.femadvisor.report.Screen;
import org.jline.utils.Signals;

/** The program's entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Libraries log through java.util.logging, and none of it is meant for the user.
        LogManager.getLogManager().reset();
        // Only the launcher can tell a terminal from a pipe for each stream, so it passes on the width.
        int columns = Integer.getInteger("femadvisor.columns", 0);
        boolean colour = columns > 0
                && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty()
                && !"dumb".equals(System.getenv("TERM"));
        ShellContext context = new ShellContext(
                new PrintWriter(System.out, false, StandardCharsets.UTF_8),
                new PrintWriter(System.err, false, StandardCharsets.UTF_8),
                columns > 20 ? new Screen(columns, colour) : Screen.PIPE);
        Dispatcher dispatcher = new Dispatcher(context);
        // The first Ctrl-C lets a solve end in order. A second one, or one during anything else, ends the program.
        Signals.register("INT", () -> {
            if (!context.cancel()) {
                ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
                Runtime.getRuntime().halt(130);
            }
        });
        System.exit(
                arguments.length > 0 ? dispatcher.execute(List.of(arguments)) : converse(context, dispatcher, colour));
    }

    private static int converse(ShellContext context, Dispatcher dispatcher, boolean colour) {
        try {
            return new InteractiveShell(context, dispatcher).open(colour);
        } catch (IOException e) {
            context.complain(
                    "cannot read the terminal: " + e.getMessage() + ". Give the command as arguments instead.");
            return Exit.REFUSED;
        }
    }
}
