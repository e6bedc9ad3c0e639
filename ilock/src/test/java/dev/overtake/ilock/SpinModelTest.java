package dev.overtake.ilock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the protocol's model exhaustively. It needs {@code spin} and {@code gcc}. */
class SpinModelTest {
    private static final Path MODEL = Path.of("src/test/spin/ilock.pml").toAbsolutePath();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"ROW_LOCK", "STRICT"})
    void everyInterleavingIsSafeAndEnds(String flag) throws Exception {
        assertThat(verify(flag)).contains("errors: 0").doesNotContain("Search not completed", "depth too small");
    }

    @ParameterizedTest
    @CsvSource({
        "BREAK_RETRY, invalid end state (at",
        "BREAK_WITHDRAWAL, invalid end state (at",
        "BREAK_DEFERENCE, assertion violated"
    })
    void everyRuleIsNeeded(String flag, String fault) throws Exception {
        assertThat(verify(flag)).contains(fault, "errors: 1");
    }

    private String verify(String flag) throws Exception {
        run("spin", "-D" + flag, "-a", MODEL.toString());
        run("gcc", "-O1", "-DSAFETY", "-w", "-o", "pan", "pan.c");
        return run("./pan", "-n", "-w24");
    }

    private String run(String... command) throws Exception {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
