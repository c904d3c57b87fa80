package org.femadvisor.advisor.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

    /** Without the salience their work grows with the square of the number of beliefs. */
    @Test
    void rulesThatBeginWithTheSameBeliefWaitForAllBeliefs() throws IOException {
        List<MatchResult> beginnings = Pattern.compile(
                        "(salience -1\n)?when\n(?:.* : Limit\\(.*\n)*.* : Belief\\(id == \"([^\"]+)\"")
                .matcher(lines().collect(Collectors.joining("\n")))
                .results()
                .toList();
        List<String> ids = beginnings.stream().map(match -> match.group(2)).toList();
        assertThat(beginnings)
                .filteredOn(match -> Collections.frequency(ids, match.group(2)) > 1)
                .isNotEmpty()
                .allSatisfy(
                        match -> assertThat(match.group(1)).as(match.group(2)).isNotNull());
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
