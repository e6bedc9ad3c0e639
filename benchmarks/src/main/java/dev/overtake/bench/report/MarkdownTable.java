package dev.overtake.bench.report;

import java.util.ArrayList;
import java.util.List;

/** A table that also reads well as plain text: a column of labels, then columns of figures aligned to the right. */
public final class MarkdownTable {
    private static final int MIN_WIDTH = 3;

    private final List<List<String>> rows = new ArrayList<>();
    private final int[] widths;

    public MarkdownTable(String... headings) {
        widths = new int[headings.length];
        add(headings);
    }

    public void add(String... cells) {
        if (cells.length != widths.length) {
            throw new IllegalArgumentException(cells.length + " cells for " + widths.length + " columns");
        }
        rows.add(List.of(cells));
        for (int column = 0; column < cells.length; column++) {
            widths[column] = Math.max(widths[column], Math.max(MIN_WIDTH, cells[column].length()));
        }
    }

    @Override
    public String toString() {
        List<String> rule = new ArrayList<>();
        for (int width : widths) {
            rule.add("-".repeat(width - 1) + (rule.isEmpty() ? "-" : ":"));
        }
        StringBuilder text = new StringBuilder();
        appendRow(text, rows.getFirst());
        appendRow(text, rule);
        rows.stream().skip(1).forEach(row -> appendRow(text, row));
        return text.toString();
    }

    private void appendRow(StringBuilder text, List<String> cells) {
        for (int column = 0; column < widths.length; column++) {
            String cell = cells.get(column);
            String padding = " ".repeat(widths[column] - cell.length());
            text.append("| ")
                    .append(column == 0 ? cell + padding : padding + cell)
                    .append(' ');
        }
        text.append("|\n");
    }
}
