package dev.overtake.integration;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.overtake.integration.harness.Program;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The boundaries between the product's parts, checked on their compiled classes. */
class ArchitectureIT {
    private record Layer(String module, String packages) {}

    /** From the bottom up. */
    private static final List<Layer> LAYERS = List.of(
            new Layer("coroutine-exec", "dev.overtake.coroutine.."),
            new Layer("ilock", "dev.overtake.ilock.."),
            new Layer("mvcc-store", "dev.overtake.store.."),
            new Layer("sql-engine", "dev.overtake.engine.."),
            new Layer("sql-frontend", "dev.overtake.frontend.."),
            new Layer("server", "dev.overtake.server.."));

    private static JavaClasses product;

    @BeforeAll
    static void importClasses() {
        product = new ClassFileImporter()
                .importPaths(LAYERS.stream()
                        .map(layer ->
                                Program.PROJECT_ROOT.resolve(layer.module()).resolve("target/classes"))
                        .toList());
    }

    @Test
    void aModuleDependsOnlyOnThoseBelowIt() {
        classes().should().resideInAnyPackage(packagesFrom(0)).check(product);
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(i).packages())
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesFrom(i + 1))
                    .check(product);
        }
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("dev.overtake.(**)").should().beFreeOfCycles().check(product);
    }

    @ParameterizedTest
    @CsvSource({"org.apache.calcite.., dev.overtake.frontend..", "io.netty.., dev.overtake.frontend.net.."})
    void aLibraryStaysInItsPlace(String library, String place) {
        noClasses()
                .that()
                .resideOutsideOfPackage(place)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(product);
    }

    private static String[] packagesFrom(int lowest) {
        return LAYERS.stream().skip(lowest).map(Layer::packages).toArray(String[]::new);
    }
}
