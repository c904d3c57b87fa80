package org.femadvisor.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.femadvisor.advisor.DeckReport;
import org.femadvisor.advisor.Finding;
import org.femadvisor.advisor.RunSummary;
import org.femadvisor.advisor.journal.History;
import org.femadvisor.advisor.journal.RecordJson;
import org.femadvisor.advisor.scene.Scene;
import org.femadvisor.fem.algebra.Vec3;
import org.femadvisor.format.Json;
import org.femadvisor.format.Resources;

/** One page that needs nothing else. The data travel as JSON, and the page's script only ever sets them as text. */
public final class HtmlReport {
    private HtmlReport() {}

    public static String of(DeckReport report, History history, List<String> account) {
        Scene scene = report.scene();
        RunSummary run = report.run();
        String data = Json.object(false, json -> {
            json.object("deck", item -> JsonReport.deck(item, report))
                    .strings("account", run == null ? account : run.peaks())
                    .strings(
                            "sources",
                            report.findings().stream().map(Finding::source).toList())
                    .objects("path", history.path(), RecordJson::components)
                    .objects(
                            "trials",
                            history.attempts(),
                            (item, attempt) -> item.put("headline", Decisions.headline(attempt))
                                    .put("kept", attempt.kept())
                                    .strings("notes", Decisions.notable(attempt))
                                    .put(
                                            "residuals",
                                            numbers(attempt.residuals().stream().mapToDouble(value -> value))));
            if (scene != null) {
                json.object("scene", item -> scene(item, scene));
            }
        });
        return Resources.text("report/page.html")
                .replace("/*STYLE*/", Resources.text("report/page.css"))
                .replace(
                        "/*SCRIPT*/",
                        Resources.text("report/model.js")
                                + Resources.text("report/charts.js")
                                + Resources.text("report/page.js"))
                .replace("/*DATA*/", data.replace("<", "\\u003c"));
    }

    /** Numbers between blanks, with the digits that a picture needs. */
    static String numbers(DoubleStream values) {
        return values.parallel().mapToObj(HtmlReport::brief).collect(Collectors.joining(" "));
    }

    /** Five digits are enough to draw with. */
    private static String brief(double value) {
        if (!Float.isFinite((float) value)) {
            return Float.toString((float) value);
        }
        if ((float) value == 0) {
            return "0";
        }
        int exponent = (int) Math.floor(Math.log10(Math.abs(value))) - 4;
        long digits = Math.round(value / Math.pow(10, exponent));
        for (; digits % 10 == 0; digits /= 10) {
            exponent++;
        }
        return exponent == 0 ? Long.toString(digits) : digits + "e" + exponent;
    }

    private static String vectors(Stream<Vec3> vectors) {
        return numbers(vectors.flatMapToDouble(vector -> Arrays.stream(vector.toArray())));
    }

    private static String indices(int[] values) {
        return Arrays.stream(values).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    private static void scene(Json json, Scene scene) {
        Vec3 origin = scene.nodes().isEmpty() ? Vec3.ZERO : scene.nodes().get(0);
        json.put("nodes", vectors(scene.nodes().stream().map(node -> node.minus(origin))))
                .strings(
                        "faces", scene.faces().stream().map(HtmlReport::indices).toList())
                .put("colouring", scene.colouring())
                .put("stress", numbers(Arrays.stream(scene.stress())))
                .put("supports", indices(scene.supports()))
                .put(
                        "loaded",
                        indices(scene.loads().keySet().stream()
                                .mapToInt(node -> node)
                                .toArray()))
                .put("loads", vectors(scene.loads().values().stream()))
                .objects(
                        "shapes",
                        scene.shapes().entrySet(),
                        (item, shape) -> item.put("name", shape.getKey())
                                .put("still", shape.getKey().equals(Scene.DEFORMATION))
                                .put("values", vectors(shape.getValue().stream())))
                .strings(
                        "marked",
                        scene.marked().stream().map(HtmlReport::indices).toList());
    }
}
