package org.femadvisor.shell;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import org.femadvisor.report.Screen;

/** A shell whose streams are strings. */
final class Session {
    /** What one command did. */
    record Result(int code, String out, String err) {
        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }

        JsonNode deck() throws IOException {
            return json().at("/decks/0");
        }
    }

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final ShellContext context = new ShellContext(new PrintWriter(out), new PrintWriter(err), Screen.PIPE);
    private final Dispatcher dispatcher = new Dispatcher(context);

    Result run(String line) {
        return result(dispatcher.execute(InteractiveShell.words(line)));
    }

    Result script(String lines) throws IOException {
        return result(new InteractiveShell(context, dispatcher).script(new BufferedReader(new StringReader(lines))));
    }

    private Result result(int code) {
        Result result = new Result(code, out.toString(), err.toString());
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        return result;
    }
}
