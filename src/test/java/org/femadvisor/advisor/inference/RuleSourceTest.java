package org.femadvisor.advisor.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.femadvisor.advisor.fact.Wording;
import org.junit.jupiter.api.Test;

/** What the compiler of the rules does not check. */
class RuleSourceTest {
    private static final int WIDEST = 120;

    private static Stream<String> lines() throws IOException {
        return Stream.of(RuleCompiler.sources(Path.of("rules")), RuleCompiler.sources(Path.of("examples")))
                .flatMap(sources -> sources.values().stream())
                .flatMap(String::lines);
    }

    private static List<String> matches(String pattern) throws IOException {
        Pattern compiled = Pattern.compile(pattern);
        return lines().flatMap(line -> compiled.matcher(line).results())
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void noLineIsTooWide() throws IOException {
        assertThat(lines().filter(line -> line.length() > WIDEST))
                .as("lines of rules wider than %d columns", WIDEST)
                .isEmpty();
    }

    /** A rule that asks for a limit which does not exist would never fire. */
    @Test
    void eachLimitThatARuleNamesExists() throws IOException {
        assertThat(matches("Limit\\(name == \"([^\"]+)\"\\)"))
                .isNotEmpty()
                .isSubsetOf(new ReferenceData().limitNames());
    }

    @Test
    void eachTopicOfWordsHasARuleAndEachRuleItsTopic() throws IOException {
        ReferenceData reference = new ReferenceData();
        List<String> topics = Stream.concat(reference.tables().stream(), reference.interview().stream())
                .filter(Wording.class::isInstance)
                .map(fact -> ((Wording) fact).topic())
                .toList();
        assertThat(matches("Wording\\(topic == \"([^\"]+)\"")).hasSameElementsAs(topics);
    }
}
