package org.femadvisor.advisor.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.femadvisor.Decks;
import org.femadvisor.advisor.inference.KnowledgeBase;
import org.junit.jupiter.api.Test;

class SettingsTest {
    private static final String RULE = """
            package team;
            import org.femadvisor.advisor.fact.*;
            rule "the team has a limit"
            when
                Limit(name == "max-increments")
            then
            end
            """;

    private static Settings withLimit(String name, KnowledgeBase knowledge) {
        return Settings.of(Path.of("a.inp"), Decks.write("limits:\n  " + name + ": 200\n"), knowledge);
    }

    /** Each release adds built-in limits, and one of them may come to resemble a name that a team already uses. */
    @Test
    void aLimitThatTheTeamsRulesUseIsNoMisspelling() {
        Path folder = Decks.folder();
        Decks.write(folder.resolve("team.drl"), RULE.getBytes(StandardCharsets.UTF_8));
        KnowledgeBase team = new KnowledgeBase(folder);

        assertThat(withLimit("max-increments", team).limits()).containsEntry("max-increments", 200.0);
        assertThatThrownBy(() -> withLimit("acme-least-elements", new KnowledgeBase(null)))
                .hasMessageContaining("pass them with --rules");
        assertThatThrownBy(() -> withLimit("most-incremnts", team)).hasMessageEndingWith("Write most-increments.");
        assertThatThrownBy(() -> withLimit("max-increments", new KnowledgeBase(null)))
                .hasMessageEndingWith("Write most-increments.");
    }
}
