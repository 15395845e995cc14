package dev.setpoint.app;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            // What Micronaut and jOOQ generate is not ours to judge.
            .withImportOption(location -> !location.contains("/$") && !location.contains("/persistence/schema/"))
            .importPackages("dev.setpoint");

    @Test
    void modulesDependOnlyInwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("domain")
                .definedBy("dev.setpoint.domain..")
                .layer("outbound")
                .definedBy("dev.setpoint.outbound..")
                .layer("lorawan")
                .definedBy("dev.setpoint.lorawan..")
                .layer("cellular")
                .definedBy("dev.setpoint.cellular..")
                .layer("files")
                .definedBy("dev.setpoint.files..")
                .layer("messaging")
                .definedBy("dev.setpoint.messaging..")
                .layer("persistence")
                .definedBy("dev.setpoint.persistence..")
                .layer("pages")
                .definedBy("dev.setpoint.ui..")
                .layer("simulator")
                .definedBy("dev.setpoint.simulator..")
                .layer("app")
                .definedBy("dev.setpoint.app..")
                .whereLayer("domain")
                .mayNotAccessAnyLayer()
                .whereLayer("simulator")
                .mayNotAccessAnyLayer()
                .whereLayer("outbound")
                .mayOnlyAccessLayers("domain")
                .whereLayer("lorawan")
                .mayOnlyAccessLayers("domain", "outbound")
                .whereLayer("cellular")
                .mayOnlyAccessLayers("domain")
                .whereLayer("files")
                .mayOnlyAccessLayers("domain")
                .whereLayer("messaging")
                .mayOnlyAccessLayers("domain", "outbound")
                .whereLayer("persistence")
                .mayOnlyAccessLayers("domain")
                .whereLayer("pages")
                .mayOnlyAccessLayers("domain")
                .check(CODE);
    }

    @Test
    void theDomainUsesNoFrameworkAndNoInputOrOutput() {
        classes()
                .that()
                .resideInAPackage("dev.setpoint.domain..")
                .should()
                .onlyDependOnClassesThat(
                        describe(
                                "are on the allow-list",
                                type -> type.getBaseComponentType().isPrimitive()
                                        || type.getBaseComponentType()
                                                .getName()
                                                .matches(
                                                        "(dev\\.setpoint\\.domain|org\\.jspecify|java\\.(lang|util|time|math|security|nio\\.charset))\\..*|java\\.nio\\.ByteBuffer|java\\.io\\.(In|Out|ByteArrayOut)putStream|java\\.net\\.(URI\\w*|Inet6?Address|UnknownHostException)")))
                .check(CODE);
    }

    @Test
    void onlyTheCommandsReadTheSystemClock() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.setpoint.app.cli", "dev.setpoint.app.demo")
                .should()
                .callMethodWhere(
                        describe(
                                "reads the system clock",
                                (JavaMethodCall call) -> call.getTarget()
                                        .getFullName()
                                        .matches(
                                                "java\\.time\\.\\w+\\.now\\((java\\.time\\.ZoneId)?\\)|java\\.time\\.Clock\\.system.*|java\\.lang\\.System\\.currentTimeMillis.*")))
                .check(CODE);
    }

    @Test
    void pagesAndControllersCallUseCasesAndNeverAStore() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.setpoint.ui..",
                        "dev.setpoint.app.api",
                        "dev.setpoint.app.webhook",
                        "dev.setpoint.app.signin")
                .should()
                .callMethodWhere(describe(
                        "belongs to a store",
                        (JavaMethodCall call) -> call.getTargetOwner().getName().matches("dev\\.setpoint\\..*Stores?")))
                .check(CODE);
    }

    @Test
    void onlyTheDemoKnowsTheSimulator() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.setpoint.simulator..", "dev.setpoint.app.demo")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.setpoint.simulator..")
                .check(CODE);
    }

    @Test
    void theDomainsConceptsFormNoCycle() {
        slices().matching("dev.setpoint.domain.(*)..").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void everyPackageDeclaresItsNullness() {
        assertThat(CODE)
                .allSatisfy(type -> assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                        .as(type.getPackageName())
                        .isTrue());
    }
}
