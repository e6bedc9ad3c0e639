package dev.overtake.engine.function;

import static org.assertj.core.api.Assertions.assertThat;

import dev.overtake.engine.type.FakeSession;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Replays calls whose results were recorded from PostgreSQL. A line reads: signature 'argument' … => 'result'. */
class RecordedCallsTest {
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'");

    private final Calls calls = new Calls(FakeSession.in("America/New_York"));

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(
            resources = {"input.txt", "numbers.txt", "strings.txt", "time.txt", "aggregates.txt"},
            delimiter = '\t')
    void agreesWithPostgres(String line) {
        List<String> quoted =
                QUOTED.matcher(line).results().map(match -> match.group(1)).toList();
        String result = calls.evaluate(line.substring(0, line.indexOf(' ')), quoted.subList(0, quoted.size() - 1));
        assertThat(result).isEqualTo(quoted.getLast());
    }
}
