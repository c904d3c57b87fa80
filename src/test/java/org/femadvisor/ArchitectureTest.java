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
import org.femadvisor.advisor.Advisor;
import org.femadvisor.fem.model.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/femadvisor/rules/"))
            .importPackages("org.femadvisor");

    /** The released package holds two layers: this class above all jobs, and below them its options and reports. */
    private static final String FRONT_DOOR = "advisor.Advisor";

    private static final String API_VALUES = "advisor";

    /** From the top down. */
    private static final List<String> LAYERS = List.of(
            "shell",
            "benchmark",
            "report",
            FRONT_DOOR,
            "advisor.run",
            "advisor.audit",
            "advisor.fix",
            "advisor.whynot",
            "advisor.consult",
            "advisor.batch",
            "advisor.calculix",
            "advisor.solve",
            "advisor.probe",
            "advisor.steering",
            "advisor.repair",
            "advisor.examination",
            "advisor.settings",
            API_VALUES,
            "advisor.journal",
            "advisor.scene",
            "advisor.inspection",
            "advisor.inference",
            "advisor.fact",
            "format.result",
            "format.log",
            "format.inp",
            "format.inp.cards",
            "format.inp.cards.output",
            "format.inp.cards.load",
            "format.inp.cards.step",
            "format.inp.cards.contact",
            "format.inp.cards.constraint",
            "format.inp.cards.section",
            "format.inp.cards.material",
            "format.inp.cards.definition",
            "format.inp.cards.mesh",
            "format.inp.cards.deck",
            "format.inp.draft",
            "format.inp.history",
            "format.inp.input",
            "format.inp.dialect",
            "format.inp.syntax",
            "format.inp.remarks",
            "format.output",
            "format",
            "fem.balance",
            "fem.post",
            "fem.procedure",
            "fem.solver",
            "fem.analysis",
            "fem.contact",
            "fem.assembly",
            "fem.element.continuum",
            "fem.element.structural",
            "fem.element.thermal",
            "fem.element.discrete",
            "fem.element",
            "fem.material.law",
            "fem.space",
            "fem.expansion",
            "fem.model",
            "fem.material",
            "fem.mesh",
            "fem.algebra");

    /** Released classes keep their package, although lower layers need them. */
    private static final DescribedPredicate<JavaClass> RELEASED_BELOW = JavaClass.Predicates.belongToAnyOf(Place.class);

    private static String layer(JavaClass type) {
        if (JavaClass.Predicates.belongToAnyOf(Advisor.class).test(type)) {
            return FRONT_DOOR;
        }
        return type.getPackageName().replaceFirst("^org\\.femadvisor\\.", "");
    }

    @Test
    void aPackageUsesOnlyThoseBelowIt() {
        assertThat(CLASSES.stream().map(ArchitectureTest::layer).distinct()).hasSameElementsAs(LAYERS);
        for (String layer : LAYERS) {
            List<String> above = LAYERS.subList(0, LAYERS.indexOf(layer));
            noClasses()
                    .that(DescribedPredicate.<JavaClass>describe(
                            "are in " + layer, type -> layer(type).equals(layer)))
                    .should()
                    .dependOnClassesThat(
                            DescribedPredicate.<JavaClass>describe("are above it", type -> above.contains(layer(type)))
                                    .and(DescribedPredicate.not(RELEASED_BELOW)))
                    .check(CLASSES);
        }
    }

    @Test
    void besideTheAdvisorTheApiHoldsOnlyPlainValues() {
        assertThat(CLASSES.stream().filter(type -> layer(type).equals(API_VALUES)))
                .isNotEmpty()
                .allMatch(type ->
                        type.isRecord() || type.isEnum() || type.getSimpleName().equals("package-info"));
    }

    /** The classes, by their outermost names, that use a member whose full name fits a pattern. */
    private static List<String> users(String member) {
        return CLASSES.stream()
                .filter(type -> type.getAccessesFromSelf().stream()
                        .anyMatch(access -> access.getTarget().getFullName().matches(member)))
                .map(type ->
                        type.getName().replaceFirst("^org\\.femadvisor\\.", "").replaceFirst("\\$.*", ""))
                .distinct()
                .toList();
    }

    @Test
    void everyJobReachesTheRulesAndTheCoreByOneWay() {
        assertThat(users(".*\\.DialectChoice\\.of\\(.*")).containsOnly("advisor.examination.Examination");
        assertThat(users(".*\\.RuleController\\.<init>.*")).containsOnly("advisor.solve.CoreSolve");
    }

    @Test
    void theJournalIsWrittenInOnePlaceAndReadInOne() {
        assertThat(users(".*\\.format\\.Json\\..*"))
                .filteredOn(name -> !name.startsWith("report."))
                .containsOnly("format.Json", "advisor.journal.JournalWriter", "advisor.journal.RecordJson");
        // A page's own data is the only other JSON that is parsed.
        assertThat(users(".*\\.JsonFactory\\.createParser.*"))
                .containsOnly("advisor.journal.JsonFields", "format.output.Page");
        assertThat(users(".*\\.JsonFields\\..*"))
                .containsOnly("advisor.journal.JsonFields", "advisor.journal.JournalReader");
        assertThat(users(".*\\.YamlValue\\..*"))
                .noneMatch(
                        name -> name.matches("(advisor\\.(journal|audit|steering|solve)|report|format\\.output)\\..*"));
        assertThat(users(".*\\.Decision\\$Transcript\\.(on|evidence|taken)\\(\\)"))
                .isNotEmpty()
                .allMatch(name -> name.startsWith("report."));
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
    private static final String CACHE_WRITERS = ".*\\.(LastResult|RuleBase|RuleCompiler|KnowledgeTables)";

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

    @Test
    void oneLoopAsksForPlansAndReviews() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().startsWith("org.femadvisor.fem."))
                        .filter(type -> type.getMethodCallsFromSelf().stream()
                                .anyMatch(call -> call.getTarget()
                                        .getFullName()
                                        .matches(".*\\.Controller\\.(begin|plan|review|choose)\\(.*")))
                        .map(JavaClass::getSimpleName))
                .containsExactly("IncrementLoop");
    }

    @Test
    void theReleasedProtocolStandsAlone() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.getPackageName().equals("org.femadvisor.fem.analysis") && type.isTopLevelClass())
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .containsExactlyInAnyOrder("Controller", "Event", "Gauges", "Plan");
    }
}
