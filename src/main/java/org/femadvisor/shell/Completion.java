package org.femadvisor.shell;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.femadvisor.advisor.inference.Article;
import org.femadvisor.advisor.inference.Library;
import org.femadvisor.advisor.steering.Pins;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes commands, options and their values, rule ids and files. */
record Completion(Map<String, ShellCommand> commands, Supplier<Library> library) implements Completer {
    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        ShellCommand command =
                line.wordIndex() == 0 ? null : commands.get(line.words().get(0));
        String before = line.wordIndex() == 0 ? "" : line.words().get(line.wordIndex() - 1);
        Optional<Flag> flag = command == null
                ? Optional.empty()
                : command.flags().stream()
                        .filter(known -> before.equals("--" + known.name())
                                && !known.value().isEmpty())
                        .findFirst();
        Stream<String> words = Stream.empty();
        if (command == null || command.name().equals("help")) {
            words = Stream.concat(commands.keySet().stream(), Stream.of("exit"));
        } else if (line.word().startsWith("-")) {
            words = command.flags().stream().map(known -> "--" + known.name());
        } else if (flag.isPresent() && !flag.get().choices().isEmpty()) {
            words = flag.get().choices().stream();
        } else if (command.name().equals("what-if")
                || flag.filter(Flag.SET::equals).isPresent()) {
            words = Pins.CHOICES.entrySet().stream()
                    .flatMap(choice -> (choice.getValue().isEmpty() ? Stream.of("") : choice.getValue().stream())
                            .map(value -> choice.getKey() + "=" + value));
        } else if (flag.isEmpty() && command.operands().contains("RULE")) {
            words = library.get().all().stream().map(Article::id);
        } else {
            new Completers.FileNameCompleter().complete(reader, line, candidates);
        }
        words.map(Candidate::new).forEach(candidates::add);
    }
}
