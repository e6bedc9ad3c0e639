package dev.overtake.bench.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkdownTableTest {
    @Test
    void alignsLabelsLeftAndFiguresRight() {
        MarkdownTable table = new MarkdownTable("workload", "tps");
        table.add("tpcb", "12,345");
        assertThat(table).hasToString("""
                | workload |    tps |
                | -------- | -----: |
                | tpcb     | 12,345 |
                """);
    }
}
