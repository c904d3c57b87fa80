package org.femadvisor.format.inp.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.femadvisor.Decks;
import org.femadvisor.fem.model.Place;
import org.femadvisor.format.Span;

/** Seeded properties: nothing of a file is lost, and each piece knows where it stands. */
class LosslessSyntaxTest {
    private static final Grammar PLAIN = new Grammar() {
        @Override
        public boolean takesFreeText(String keyword) {
            return false;
        }

        @Override
        public boolean hasParameter(String keyword, String parameter) {
            return keyword.equals("INCLUDE") && parameter.equals("INPUT");
        }
    };

    private static final List<String> BLANKS = List.of("", "", " ", "   ", "\t", " \t ");
    private static final List<String> ENDINGS = List.of("\n", "\r\n", "\r");
    private static final List<String> WORDS =
            List.of("1", "-2.5e3", "Top Face", "a\tb", "\"x, y\"", "Tr\u00e4ger", "\uD835\uDF0E", "A.1", "1");
    private static final List<String> JUNK = List.of(
            "*", "**", ",", "\"", "=", " ", "\t", "\n", "\r", "\r\n", "\uFEFF", "\u00A0", "\u2003", "\u00e9", "a", "1");
    private static final List<Charset> CHARSETS =
            List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);
    private static final Path FOLDER = Decks.folder();

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void anyBytesComeBack(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = junk(random).getBytes(any(CHARSETS, random));
        if (random.nextBoolean()) {
            // Any bytes but zero, which marks a binary file.
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (32 + random.nextInt(224));
            }
        }
        SourceFile file = SourceFile.read(Decks.write(FOLDER.resolve("bytes.inp"), bytes));
        String lines =
                IntStream.rangeClosed(1, file.lineCount()).mapToObj(file::raw).collect(Collectors.joining());
        assertThat(file.bytes()).isEqualTo(bytes);
        assertThat(lines.getBytes(file.charset())).isEqualTo(bytes);
    }

    private static String junk(Random random) {
        return Stream.generate(() -> any(JUNK, random))
                .limit(random.nextInt(80))
                .collect(Collectors.joining("", "*A", ""));
    }

    @Property(tries = 300, seed = "2", shrinking = ShrinkingMode.OFF)
    void inAnyTextTheColumnsOfAFieldCutItOutOfItsLine(@ForAll long seed) {
        String text = junk(new Random(seed));
        List<String> lines = text.lines().toList();
        Deck deck = DeckScanner.scan(
                PLAIN, Decks.write(FOLDER.resolve("junk.inp"), text.getBytes(StandardCharsets.UTF_8)), Map.of());
        for (Field field : fields(deck)) {
            Span span = field.span();
            String line = lines.get(span.place().line() - 1);
            String cut = line.substring(span.startColumn() - 1, span.endColumn() - 1);
            if (!cut.equals(field.text())) {
                // Only an open quote carries a field over the comma at the end of a line.
                assertThat(field.text()).startsWith(cut).contains(",");
                assertThat(cut).endsWith(",");
            }
        }
        for (Card card : deck.cards()) {
            card.data()
                    .forEach(line -> assertThat(line.locatedFields())
                            .extracting(Field::text)
                            .isEqualTo(line.fields()));
        }
    }

    @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
    void eachFieldIsFoundWhereItWasWritten(@ForAll long seed) {
        Random random = new Random(seed);
        List<Field> written = new ArrayList<>();
        Writer main = new Writer(FOLDER.resolve("main.inp"), random, written);
        Writer included = new Writer(FOLDER.resolve("included.inp"), random, written);
        main.card();
        main.line.append("*Include, input=included.inp");
        main.endLine();
        included.dataLine();
        included.card();
        included.save();
        main.dataLine();
        main.card();
        assertThat(fields(DeckScanner.scan(PLAIN, main.save(), Map.of()))).isEqualTo(written);
    }

    private static List<Field> fields(Deck deck) {
        List<Field> fields = new ArrayList<>();
        for (Card card : deck.cards()) {
            fields.add(card.keywordLine().keyword());
            for (Parameter parameter : card.keywordLine().parameters()) {
                fields.add(parameter.name());
                Optional.ofNullable(parameter.value()).ifPresent(fields::add);
            }
            card.data().forEach(line -> fields.addAll(line.locatedFields()));
        }
        return fields;
    }

    /** Writes a file in a random layout, and notes where it puts each field. */
    private static final class Writer {
        private final Path path;
        private final Random random;
        private final List<Field> written;
        private final String ending;
        private final StringBuilder text = new StringBuilder();
        private final StringBuilder line = new StringBuilder();
        private int number = 1;

        Writer(Path path, Random random, List<Field> written) {
            this.path = path;
            this.random = random;
            this.written = written;
            ending = any(ENDINGS, random);
        }

        void card() {
            line.append(any(BLANKS, random)).append('*');
            field("Solid  Section");
            for (int left = random.nextInt(4); left > 0; left--) {
                line.append(',');
                if (random.nextBoolean()) {
                    endLine();
                }
                field("El Set");
                line.append('=');
                field(any(WORDS, random));
            }
            if (random.nextBoolean()) {
                line.append(',');
                field("Flag");
            }
            endLine();
            if (random.nextBoolean()) {
                line.append("** a comment, with = in it");
                endLine();
                endLine();
            }
            dataLine();
        }

        void dataLine() {
            field(any(WORDS, random));
            for (int left = random.nextInt(5); left > 0; left--) {
                line.append(',');
                field(any(WORDS, random));
            }
            line.append(random.nextBoolean() ? ", ," : "");
            endLine();
        }

        private void field(String word) {
            line.append(any(BLANKS, random));
            written.add(new Field(
                    word,
                    new Span(
                            new Place(path.toString(), number), line.length() + 1, line.length() + word.length() + 1)));
            line.append(word).append(any(BLANKS, random));
        }

        void endLine() {
            text.append(line).append(ending);
            line.setLength(0);
            number++;
        }

        Path save() {
            Charset charset = any(CHARSETS, random);
            boolean marked = random.nextBoolean() || !charset.equals(StandardCharsets.UTF_8);
            return Decks.write(path, ((marked ? "\uFEFF" : "") + text).getBytes(charset));
        }
    }
}
