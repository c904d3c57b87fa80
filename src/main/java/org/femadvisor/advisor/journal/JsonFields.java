package org.femadvisor.advisor.journal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.femadvisor.advisor.fact.Words;

/** The fields of one JSON object. A field that is missing, or has another form than is asked for, reads as empty. */
final class JsonFields {
    private static final JsonFactory FACTORY = new JsonFactory();

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, List<String>> valueLists = new HashMap<>();
    private final Map<String, JsonFields> objects = new HashMap<>();
    private final Map<String, List<JsonFields>> objectLists = new HashMap<>();

    private JsonFields() {}

    /** A blank line has no fields. */
    static JsonFields parse(String line) throws IOException {
        try (JsonParser parser = FACTORY.createParser(line)) {
            JsonToken first = parser.nextToken();
            if (first == null) {
                return new JsonFields();
            }
            if (first != JsonToken.START_OBJECT) {
                throw new JsonParseException(parser, "expected an object");
            }
            JsonFields fields = readObject(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "expected the end of the line");
            }
            return fields;
        }
    }

    private static JsonFields readObject(JsonParser parser) throws IOException {
        JsonFields fields = new JsonFields();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            switch (parser.nextToken()) {
                case START_OBJECT -> fields.objects.put(name, readObject(parser));
                case START_ARRAY -> fields.readList(name, parser);
                default -> fields.values.put(name, parser.getText());
            }
        }
        return fields;
    }

    private void readList(String name, JsonParser parser) throws IOException {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            switch (parser.currentToken()) {
                case START_OBJECT ->
                    objectLists.computeIfAbsent(name, key -> new ArrayList<>()).add(readObject(parser));
                case START_ARRAY -> parser.skipChildren();
                default ->
                    valueLists.computeIfAbsent(name, key -> new ArrayList<>()).add(parser.getText());
            }
        }
    }

    /** The plain values as they are written, in their order. */
    Map<String, String> values() {
        return values;
    }

    String text(String name) {
        return values.getOrDefault(name, "");
    }

    List<String> texts(String name) {
        return valueLists.getOrDefault(name, List.of());
    }

    JsonFields object(String name) {
        return objects.getOrDefault(name, new JsonFields());
    }

    List<JsonFields> objects(String name) {
        return objectLists.getOrDefault(name, List.of());
    }

    boolean flag(String name, boolean otherwise) {
        return values.containsKey(name) ? text(name).equals("true") : otherwise;
    }

    /** NaN if there is none. */
    double number(String name) {
        return number(name, Double.NaN);
    }

    double number(String name, double otherwise) {
        try {
            return Double.parseDouble(text(name));
        } catch (NumberFormatException none) {
            return otherwise;
        }
    }

    /** Zero if there is none. */
    int integer(String name) {
        return (int) number(name, 0);
    }

    <T extends Enum<T>> Optional<T> constant(String name, Class<T> kind) {
        return Arrays.stream(kind.getEnumConstants())
                .filter(constant -> Words.id(constant).equals(text(name)))
                .findFirst();
    }

    /** The default stands in only for a missing field, not for an unknown constant. */
    <T extends Enum<T>> Optional<T> constant(String name, T otherwise) {
        return values.containsKey(name) ? constant(name, otherwise.getDeclaringClass()) : Optional.of(otherwise);
    }
}
