package org.femadvisor.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.femadvisor.advisor.consult.Consultation;
import org.femadvisor.advisor.fact.Question;
import org.femadvisor.format.Refusal;
import org.femadvisor.format.YamlValue;
import org.femadvisor.format.inp.syntax.SourceFile;
import org.femadvisor.report.Explanations;
import org.femadvisor.report.JsonReport;

/** The interview, at the keyboard or from a file of answers. */
record ConsultCommand(ShellContext context) {
    ShellCommand command() {
        return new ShellCommand(
                "consult",
                "[MESH]",
                "Answer a few questions, and get a set-up to paste into a deck",
                List.of(Flag.ANSWERS, Flag.PLAIN_FORMAT, Flag.RULES),
                this::consult);
    }

    private int consult(Arguments arguments) {
        Path file = arguments.path(Flag.ANSWERS);
        Map<String, YamlValue> given = file == null ? null : answers(file);
        try (Consultation consultation = context.advisor(arguments.path(Flag.RULES))
                .consult(
                        arguments.operands().isEmpty()
                                ? null
                                : Arguments.path(arguments.operands().get(0)))) {
            if (given == null) {
                context.aside(
                        context.screen()
                                .paragraph(
                                        "",
                                        0,
                                        "Answer with a word, its first letters or its number. Enter means \"don't know\", and \"why\" tells why I ask."),
                        false);
            }
            for (Optional<Question> next = consultation.next(); next.isPresent(); next = consultation.next()) {
                Question question = next.get();
                YamlValue answer = given == null ? null : given.remove(question.id());
                if (given == null) {
                    ask(consultation, question);
                } else if (!consultation.answer(question, answer == null ? Consultation.UNKNOWN : answer.text())
                        && answer != null) {
                    throw answer.complaint("'" + answer.text() + "' is no answer for " + question.id() + ". Use one of "
                            + String.join(", ", question.options()) + ", unknown.");
                }
            }
            if (given != null && !given.isEmpty()) {
                context.complain("not asked, so not used: " + String.join(", ", given.keySet()) + ".");
            }
            context.print(
                    arguments.format().equals("json")
                            ? JsonReport.of(consultation.premises(), consultation.recommendations())
                            : Explanations.advice(
                                    consultation.premises(), consultation.recommendations(), context.screen()));
        }
        return Exit.DONE;
    }

    private static Map<String, YamlValue> answers(Path file) {
        SourceFile source = SourceFile.read(file);
        return YamlValue.parse(
                        file.toString(),
                        IntStream.rangeClosed(1, source.lineCount())
                                .mapToObj(source::line)
                                .collect(Collectors.joining("\n")))
                .entries();
    }

    private void ask(Consultation consultation, Question question) {
        List<String> options = question.options();
        context.aside(
                "\n" + context.screen().paragraph("", 0, question.text())
                        + context.screen()
                                .paragraph(
                                        "  ",
                                        2,
                                        IntStream.range(0, options.size())
                                                .mapToObj(k -> (k + 1) + " " + options.get(k))
                                                .collect(Collectors.joining(", "))),
                false);
        while (true) {
            String words = context.ask(question.id() + "> ")
                    .filter(line -> !line.strip().matches("exit|quit"))
                    .orElseThrow(() ->
                            new Refusal("the interview was left unfinished. Start it again, or use --answers FILE."));
            boolean why = words.strip().toLowerCase(Locale.ROOT).matches("why.*|\\?|help");
            if (!why && consultation.answer(question, words)) {
                return;
            }
            context.aside(
                    context.screen()
                            .paragraph(
                                    "  ",
                                    2,
                                    why
                                            ? question.why()
                                            : "Choose one of " + String.join(", ", options)
                                                    + ", or press Enter if you don't know."),
                    false);
        }
    }
}
