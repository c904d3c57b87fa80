package org.femadvisor.advisor.inference;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.codegen.ExecutableModelProject;
import org.femadvisor.format.Hashes;
import org.femadvisor.format.Refusal;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;

/** Compiles DRL files to classes: the built-in rules during the build, and a team's own on their first use. */
public final class RuleCompiler {
    /** Lists the compiled rule packages, one class to a line. */
    static final String MODELS = "rule-models.txt";

    /** Holds the hash of the sources, then their paths. */
    static final String SOURCES = "rule-sources.txt";

    private static final String SOURCE_ROOT = "src/main/resources/";

    private RuleCompiler() {}

    /** Takes the folder of rules and the folder of classes. */
    public static void main(String[] arguments) throws IOException {
        Path classes = Path.of(arguments[1]);
        Map<String, String> sources = sources(Path.of(arguments[0]));
        try {
            deleteTree(classes.resolve("org/femadvisor/rules"));
            compile(Path.of(arguments[0]), sources, "built-in", classes);
        } catch (Refusal refusal) {
            System.err.println(refusal.getMessage());
            System.exit(1);
        }
        Files.writeString(
                classes.resolve(SOURCES),
                Hashes.of(sources.toString()) + "\n" + String.join("\n", sources.keySet()) + "\n");
    }

    static void deleteTree(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    /** The text of each DRL file below a folder, by relative path. */
    static Map<String, String> sources(Path folder) throws IOException {
        Map<String, String> sources = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path :
                    paths.filter(file -> file.toString().endsWith(".drl")).toList()) {
                sources.put(
                        folder.relativize(path).toString().replace('\\', '/'),
                        new String(Files.readAllBytes(path), StandardCharsets.UTF_8).replace("\uFEFF", ""));
            }
        }
        return sources;
    }

    /** Each rule set needs a name of its own, or Drools takes it for another. */
    static void compile(Path folder, Map<String, String> sources, String name, Path classes) throws IOException {
        KieServices services = KieServices.get();
        KieFileSystem files =
                services.newKieFileSystem().generateAndWritePomXML(services.newReleaseId("org.femadvisor", name, "1"));
        sources.forEach((path, text) -> files.write(SOURCE_ROOT + path, text));
        KieBuilder builder = services.newKieBuilder(files);
        try {
            builder.buildAll(ExecutableModelProject.class);
        } catch (RuntimeException e) {
            throw new Refusal(
                    "the rules in " + folder + " do not compile: "
                            + String.valueOf(e.getMessage())
                                    .replaceAll("(?s)(Was expecting|Problem stacktrace).*", "")
                                    .replaceAll("\\s+", " "),
                    e);
        }
        List<Message> errors = builder.getResults().getMessages(Message.Level.ERROR);
        if (!errors.isEmpty()) {
            throw new Refusal(errors.stream()
                            .filter(error -> !error.getText().startsWith("Java source of"))
                            .limit(5)
                            .map(error -> describe(folder, error))
                            .distinct()
                            .collect(Collectors.joining("\n"))
                    + "\nMend the rule; docs/rules.md lists the facts.");
        }
        InternalKieModule module = (InternalKieModule) builder.getKieModule();
        List<String> models = new ArrayList<>();
        for (String file : module.getFileNames()) {
            if (file.endsWith(".class") && !file.contains("ProjectModel") && !file.contains("ProjectRuntime")) {
                Files.createDirectories(classes.resolve(file).getParent());
                Files.write(classes.resolve(file), module.getBytes(file));
            } else if (file.endsWith("drools-model")) {
                new String(module.getBytes(file), StandardCharsets.UTF_8)
                        .lines()
                        .skip(1)
                        .forEach(models::add);
            }
        }
        Files.createDirectories(classes);
        Files.write(classes.resolve(MODELS), models.stream().sorted().toList());
    }

    private static String describe(Path folder, Message error) {
        String path = String.valueOf(error.getPath()).replace(SOURCE_ROOT, "");
        String place = path.endsWith(".drl")
                ? folder.resolve(path) + (error.getLine() > 0 ? ":" + error.getLine() : "")
                : folder.toString();
        return place + ": " + error.getText().strip().replaceAll("\\s+", " ");
    }
}
