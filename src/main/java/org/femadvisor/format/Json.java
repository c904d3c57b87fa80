package org.femadvisor.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A thin writer over Jackson's generator, in which nesting follows the code's own. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();

    private interface Call {
        void run() throws IOException;
    }

    private final JsonGenerator out;

    private Json(JsonGenerator out) {
        this.out = out;
    }

    /** One object as text, on many lines or on one. */
    public static String object(boolean pretty, Consumer<Json> fields) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(text)) {
            generator.setHighestNonEscapedChar(126);
            new Json(pretty ? generator.useDefaultPrettyPrinter() : generator).braces(fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text + "\n";
    }

    private Json call(Call call) {
        try {
            call.run();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void braces(Consumer<Json> fields) {
        fields.accept(call(out::writeStartObject));
        call(out::writeEndObject);
    }

    public Json put(String name, String value) {
        return call(() -> out.writeStringField(name, value));
    }

    public Json put(String name, long value) {
        return call(() -> out.writeNumberField(name, value));
    }

    public Json put(String name, boolean value) {
        return call(() -> out.writeBooleanField(name, value));
    }

    /** JSON has no NaN or infinity, so they become null. */
    public Json put(String name, double value) {
        return Double.isFinite(value)
                ? call(() -> out.writeNumberField(name, value))
                : call(() -> out.writeNullField(name));
    }

    public Json unlessEmpty(String name, String value) {
        return value.isEmpty() ? this : put(name, value);
    }

    public Json object(String name, Consumer<Json> fields) {
        call(() -> out.writeFieldName(name)).braces(fields);
        return this;
    }

    public <T> Json objects(String name, Collection<T> items, BiConsumer<Json, T> fields) {
        call(() -> out.writeArrayFieldStart(name));
        items.forEach(item -> braces(json -> fields.accept(json, item)));
        return call(out::writeEndArray);
    }

    public Json strings(String name, List<String> items) {
        return call(() -> out.writeFieldName(name))
                .call(() -> out.writeArray(items.toArray(String[]::new), 0, items.size()));
    }
}
