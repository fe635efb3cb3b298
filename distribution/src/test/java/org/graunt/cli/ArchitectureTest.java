package org.graunt.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.Arrays;
import org.graunt.api.Plugin;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The module rules. ArchUnit fails a rule that matches no class. */
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.graunt");
    private static final String API = "org.graunt.api..";
    private static final String NUMERICS = "org.graunt.numerics..";
    private static final String CORE = "org.graunt.core..";
    private static final String PLUGINS = "org.graunt.plugin..";
    private static final String TESTKIT = "org.graunt.testkit..";
    private static final String DATA = "org.graunt.data..";
    private static final String REPORT = "org.graunt.report..";
    private static final String KERNEL = "org.graunt.kernel..";
    private static final String CLI = "org.graunt.cli..";

    private static void forbid(String[] from, String... to) {
        noClasses()
                .that()
                .resideInAnyPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(ALL);
    }

    private static String[] in(String... packages) {
        return packages;
    }

    @Test
    void everyBundledPluginIsSeen() {
        long modules = Arrays.stream(Cli.ROOT.toFile().list())
                .filter(name -> name.startsWith("plugin-"))
                .count();
        assertThat(ALL.stream()
                        .filter(type -> type.isAssignableTo(Plugin.class)
                                && type.getPackageName().startsWith("org.graunt.plugin.")))
                .hasSize((int) modules);
    }

    @Test
    void modulesDependOneWay() {
        classes()
                .that()
                .resideInAPackage(API)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(API, "java..", "org.jspecify..")
                .check(ALL);
        forbid(in(NUMERICS, PLUGINS, KERNEL), DATA, CORE, REPORT, TESTKIT, CLI);
        forbid(in(DATA), CORE, REPORT, TESTKIT, CLI);
        forbid(in(CORE, TESTKIT), REPORT, CLI);
        forbid(in(REPORT), CLI);
        forbid(in(CORE, REPORT, CLI), TESTKIT);
        forbid(in(NUMERICS, DATA, CORE, REPORT, TESTKIT, CLI), PLUGINS, KERNEL);
        forbid(in(PLUGINS), KERNEL);
        forbid(in("org.graunt.plugin.formats.."), NUMERICS);
        slices().matching("org.graunt.plugin.(*)..")
                .should()
                .notDependOnEachOther()
                .check(ALL);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.graunt.(**)").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void librariesStayWhereTheyBelong() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.graunt.core")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.google.inject..", "jakarta.inject..")
                .check(ALL);
        noClasses()
                .that()
                .resideOutsideOfPackage(KERNEL)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.nd4j..")
                .check(ALL);
    }

    @Test
    void onlyTheCommandLineUsesTheConsoleOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(ALL);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(ALL.stream().map(JavaClass::getPackage).distinct())
                .isNotEmpty()
                .allSatisfy(each -> assertThat(each.isAnnotatedWith(NullMarked.class))
                        .as(each.getName())
                        .isTrue());
    }
}
