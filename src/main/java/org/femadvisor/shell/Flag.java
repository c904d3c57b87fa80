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

    List<String> choices() {
        return value.contains("|") ? List.of(value.split("\\|")) : List.of();
    }

    String usage() {
        return "--" + name + (value.isEmpty() ? "" : " " + value);
    }
}
