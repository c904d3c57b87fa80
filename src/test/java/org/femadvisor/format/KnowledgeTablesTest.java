package org.femadvisor.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

class KnowledgeTablesTest {
    static List<Path> tables() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("knowledge-base"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("tables")
    void theStoredTreeHasTheValuesAndLinesOfTheText(Path table, @TempDir Path classes) throws IOException {
        String name = table.getFileName().toString();
        assertThat(outline(KnowledgeTables.load(name)))
                .isEqualTo(outline(YamlValue.compose(name, Files.readString(table))));

        Files.copy(
                table, Files.createDirectory(classes.resolve("knowledge-base")).resolve(name));
        KnowledgeTables.main(new String[] {classes.toString()});
        assertThat(classes.resolve(table + ".tree"))
                .hasBinaryContent(Resources.bytes("knowledge-base/" + name + ".tree"));
    }

    @Test
    void aTableThatIsNotYamlFailsTheBuildAtItsLine(@TempDir Path classes) throws IOException {
        Files.writeString(
                Files.createDirectory(classes.resolve("knowledge-base")).resolve("limits.yaml"),
                "warp: 40\naspect: 1: 2\n");
        assertThatThrownBy(() -> KnowledgeTables.main(new String[] {classes.toString()}))
                .hasMessageStartingWith("knowledge-base/limits.yaml:2: not valid YAML");
    }

    private static String outline(Node node) {
        String line = node.getStartMark().getLine() + ":";
        if (node instanceof MappingNode mapping) {
            return line
                    + mapping.getValue().stream()
                            .map(entry -> outline(entry.getKeyNode()) + "=" + outline(entry.getValueNode()))
                            .toList();
        }
        if (node instanceof SequenceNode sequence) {
            return line
                    + sequence.getValue().stream()
                            .map(KnowledgeTablesTest::outline)
                            .toList();
        }
        return line + ((ScalarNode) node).getValue();
    }
}
