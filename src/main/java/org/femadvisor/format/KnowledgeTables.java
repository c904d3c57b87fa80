package org.femadvisor.format;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * The YAML tables of the built-in knowledge base. The build parses them and stores their trees, since parsing would take
 * a tenth of the time that a small deck needs.
 */
public final class KnowledgeTables {
    private static final String FOLDER = "knowledge-base/";
    private static final String ENDING = ".tree";

    private static final byte SCALAR = 0;
    private static final byte SEQUENCE = 1;
    private static final byte MAPPING = 2;

    private KnowledgeTables() {}

    /** Takes the folder of classes, into which the tables have been copied. */
    public static void main(String[] arguments) throws IOException {
        try (DirectoryStream<Path> tables = Files.newDirectoryStream(Path.of(arguments[0], FOLDER), "*.yaml")) {
            for (Path table : tables) {
                ByteArrayOutputStream tree = new ByteArrayOutputStream();
                write(
                        YamlValue.compose(FOLDER + table.getFileName(), Files.readString(table)),
                        new DataOutputStream(tree));
                Files.write(table.resolveSibling(table.getFileName() + ENDING), tree.toByteArray());
            }
        }
    }

    private static void write(@Nullable Node node, DataOutput out) throws IOException {
        out.writeInt(node == null ? 0 : node.getStartMark().getLine());
        if (node instanceof MappingNode mapping) {
            out.writeByte(MAPPING);
            out.writeInt(mapping.getValue().size());
            for (NodeTuple entry : mapping.getValue()) {
                write(entry.getKeyNode(), out);
                write(entry.getValueNode(), out);
            }
        } else if (node instanceof SequenceNode sequence) {
            out.writeByte(SEQUENCE);
            out.writeInt(sequence.getValue().size());
            for (Node item : sequence.getValue()) {
                write(item, out);
            }
        } else {
            out.writeByte(SCALAR);
            out.writeUTF(node instanceof ScalarNode scalar ? scalar.getValue() : "");
        }
    }

    static Node load(String name) {
        try {
            return read(name, new DataInputStream(new ByteArrayInputStream(Resources.bytes(FOLDER + name + ENDING))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Node read(String name, DataInput in) throws IOException {
        Mark line = new Mark(name, 0, in.readInt(), 0, new int[0], 0);
        return switch (in.readByte()) {
            case SCALAR -> new ScalarNode(Tag.STR, in.readUTF(), line, line, ScalarStyle.PLAIN);
            case SEQUENCE -> {
                List<Node> items = new ArrayList<>();
                for (int left = in.readInt(); left > 0; left--) {
                    items.add(read(name, in));
                }
                yield new SequenceNode(Tag.SEQ, true, items, line, line, FlowStyle.BLOCK);
            }
            case MAPPING -> {
                List<NodeTuple> entries = new ArrayList<>();
                for (int left = in.readInt(); left > 0; left--) {
                    entries.add(new NodeTuple(read(name, in), read(name, in)));
                }
                yield new MappingNode(Tag.MAP, true, entries, line, line, FlowStyle.BLOCK);
            }
            default -> throw new IOException("the tree of " + name + " is damaged");
        };
    }
}
