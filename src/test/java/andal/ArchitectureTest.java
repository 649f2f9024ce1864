package andal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import andal.lifedata.LifeDistribution;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows of docs/development.md. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("andal");
    private static final String[] MATHEMATICS = {
        "andal.lifedata..",
        "andal.repairable..",
        "andal.policy..",
        "andal.system..",
        "andal.planning..",
        "andal.borrowing..",
        "andal.forecast.."
    };

    @ParameterizedTest
    @CsvSource({
        "plant,''",
        "hashing,plant",
        "tables,''",
        "job,plant",
        "ingest,plant hashing",
        "lifedata,plant tables",
        "repairable,plant lifedata",
        "policy,plant lifedata repairable",
        "system,plant",
        "borrowing,plant lifedata policy",
        "forecast,plant lifedata",
        "planning,plant lifedata",
        "analysis,plant lifedata repairable policy system planning borrowing forecast",
        "store,plant ingest analysis",
        "report,plant analysis lifedata repairable planning forecast",
        "archive,plant hashing job ingest store analysis report",
        "mail,plant store analysis report archive"
    })
    void eachPackageKnowsOnlyThoseBeforeIt(String name, String allowed) {
        String[] others = Stream.of(
                        "plant hashing tables job ingest lifedata repairable policy system planning borrowing forecast analysis store report archive mail batch cli"
                                .split(" "))
                .filter(other ->
                        !other.equals(name) && !List.of(allowed.split(" ")).contains(other))
                .map(other -> "andal." + other + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("andal." + name + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others)
                .check(CODE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("andal.(*)..").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void theMathematicsTouchesNoFrameworkFileOrClock() {
        classes()
                .that()
                .resideInAnyPackage(MATHEMATICS)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "",
                        "andal..",
                        "java.lang..",
                        "java.util..",
                        "java.time",
                        "java.math",
                        "org.apache.commons.math3..",
                        "org.apache.commons.numbers..",
                        "org.jspecify..")
                .check(CODE);
        noClasses()
                .that()
                .resideOutsideOfPackages("andal.cli..", "andal.batch..")
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(CODE);
    }

    @Test
    void theReportComputesNoStatistics() {
        noClasses()
                .that()
                .resideInAPackage("andal.report..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.commons.math3..")
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(LifeDistribution.class)
                .check(CODE);
    }

    @ParameterizedTest
    @CsvSource({
        "org.springframework.batch..,andal.batch..",
        "picocli..,andal.cli..",
        "net.sf.jasperreports..,andal.report..",
        "org.flywaydb..,andal.store.."
    })
    void eachFrameworkStaysInItsPackage(String framework, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(framework)
                .check(CODE);
    }
}
