package org.femadvisor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.regex.Pattern;
import org.femadvisor.fem.model.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/femadvisor/rules/"))
            .importPackages("org.femadvisor");

    /** From the top down. */
    private static final List<String> LAYERS = List.of(
            "shell",
            "benchmark",
            "report",
            "advisor",
            "advisor.probe",
            "advisor.steering",
            "advisor.repair",
            "advisor.inspection",
            "advisor.inference",
            "advisor.fact",
            "format.result",
            "format.log",
            "format.inp",
            "format.output",
            "format",
            "fem.balance",
            "fem.analysis",
            "fem.assembly",
            "fem.contact",
            "fem.element",
            "fem.material",
            "fem.expansion",
            "fem.model",
            "fem.mesh",
            "fem.algebra");

    /** Released classes keep their package, although lower layers need them. */
    private static final DescribedPredicate<JavaClass> RELEASED_BELOW = JavaClass.Predicates.belongToAnyOf(Place.class);

    @Test
    void aPackageUsesOnlyThoseBelowIt() {
        List<String> packages =
                LAYERS.stream().map(layer -> "org.femadvisor." + layer).toList();
        assertThat(CLASSES).allMatch(type -> packages.contains(type.getPackageName()));
        for (int layer = 1; layer < packages.size(); layer++) {
            String[] above = packages.subList(0, layer).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(packages.get(layer))
                    .should()
                    .dependOnClassesThat(
                            JavaClass.Predicates.resideInAnyPackage(above).and(DescribedPredicate.not(RELEASED_BELOW)))
                    .check(CLASSES);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "org.drools..,..advisor.inference",
        "org.kie..,..advisor.inference",
        "org.springframework..,..shell",
        "org.jline..,..shell"
    })
    void aFrameworkStaysInItsPackage(String framework, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(framework)
                .check(CLASSES);
    }

    /** Calls that create, change or remove a file, or start a program that could. */
    private static final Pattern WRITING = Pattern.compile(String.join(
            "|",
            "java\\.nio\\.file\\.Files\\.(write|create|delete|move|copy|set|new(BufferedWriter|OutputStream|ByteChannel)).*",
            "java\\.nio\\.(channels\\.\\w*FileChannel\\.open|file\\.spi\\.|file\\.FileSystems\\.new).*",
            "java\\.io\\.File\\.(create|delete|mkdir|rename|set).*",
            "java\\.io\\.(FileOutputStream|FileWriter|RandomAccessFile)\\..*",
            "java\\.(io\\.Print(Writer|Stream)|util\\.Formatter)\\.<init>\\(java\\.(io\\.File|lang\\.String).*",
            "java\\.lang\\.(ProcessBuilder\\.|Runtime\\.exec).*"));

    /** These write only to the cache folder, or to the build's own. */
    private static final String CACHE_WRITERS = ".*\\.(LastResult|RuleBase|RuleCompiler)";

    @Test
    void onePackageOwnsAllWriting() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getAccessesFromSelf().stream()
                                .anyMatch(access -> WRITING.matcher(
                                                access.getTarget().getFullName())
                                        .matches()))
                        .map(JavaClass::getName))
                .contains("org.femadvisor.format.output.OutputFolder", "org.femadvisor.format.output.ChildProcess")
                .allMatch(name -> name.startsWith("org.femadvisor.format.output.") || name.matches(CACHE_WRITERS));
    }

    @Test
    void onlyRulesMakeDiagnoses() {
        noClasses()
                .that()
                .doNotHaveSimpleName("Diagnosis")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "a factory of diagnoses",
                        call -> call.getTargetOwner().getSimpleName().equals("Diagnosis")
                                && call.getName().matches("(error|warning|info)(If)?")))
                .check(CLASSES);
    }
}
