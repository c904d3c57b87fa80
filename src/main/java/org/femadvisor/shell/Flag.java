package org.femadvisor.shell;

import java.util.List;

/**
 * An option of a command.
 *
 * @param value empty for a switch; otherwise a placeholder, or the allowed values between bars
 */
record Flag(String name, String value, String description) {
    static final Flag FORMAT = new Flag("format", "text|json|sarif", "The form of the report on standard output");
    static final Flag PLAIN_FORMAT = new Flag("format", "text|json", "The form of the answer");
    static final Flag FAIL_ON = new Flag(
            "fail-on", "error|warning|never", "The level that gives exit code 1, and at which run declines to solve");
    static final Flag DIALECT =
            new Flag("dialect", "calculix|abaqus", "Whose meaning the deck has, if its signs mislead");
    static final Flag RULES =
            new Flag("rules", "DIR", "A team's own .drl files and articles, on top of the built-in ones");
    static final Flag SETTINGS =
            new Flag("settings", "FILE", "Project settings, in place of the nearest fem-advisor.yaml");
    static final Flag OUT = new Flag("out", "DIR", "The folder for results; NAME.out beside the deck by default");

    static final Flag OUT_FILE =
            new Flag("out", "FILE", "The repaired copy; NAME.fixed.inp beside the deck by default");
    static final Flag NO_ADVICE =
            new Flag("no-advice", "", "Use the deck's own controls and the classic increment heuristic");
    static final Flag SET = new Flag("set", "NAME=VALUE", "Pin one solver choice, such as tangent=continuum");
    static final Flag PROBES = new Flag("probes", "none|auto|all", "How much work experiments may take");
    static final Flag SOLVER =
            new Flag("solver", "core|ccx", "Solve on our own core, or with the installed CalculiX and audit that job");
    static final Flag REPORT = new Flag("report", "FILE.html", "Also write the result as one page for a browser");
    static final Flag REPLAY = new Flag("replay", "", "Repeat the journal's decisions and confirm the results");
    static final Flag ANSWERS =
            new Flag("answers", "FILE", "Lines of the form 'question: answer', in place of the interview");
    static final Flag FIX = new Flag("fix", "", "Repair first, and run the copy");
    static final Flag GUESS =
            new Flag("guess", "", "Also make repairs that guess at intent: names, commas, merged nodes");

    List<String> choices() {
        return value.contains("|") ? List.of(value.split("\\|")) : List.of();
    }

    String usage() {
        return "--" + name + (value.isEmpty() ? "" : " " + value);
    }
}
