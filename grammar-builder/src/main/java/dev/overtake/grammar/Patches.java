package dev.overtake.grammar;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a file that says which productions to take from the template, and how to change them.
 *
 * <pre>
 * # a comment
 * take Name          the edits that follow apply to this production, and must each match exactly once
 * everywhere         the edits that follow apply to all that was taken, and must each match somewhere
 * - anchor           a blank matches any white space, and " ... " the shortest text that lets the rest match
 * + replacement      any number of lines; "@@" is the text that the anchor matched
 * </pre>
 *
 * An anchor that does not match fails the build, so an upgrade of Calcite cannot change the language unnoticed.
 */
final class Patches {
    private static final Pattern DIRECTIVE =
            Pattern.compile("take (?<name>\\w+)|(?<everywhere>everywhere)|- (?<anchor>.+)(?<replacement>(\n\\+ .*)*)");

    private Patches() {}

    /** The productions that the file takes, with its edits made. */
    static String apply(String patches, CalciteTemplate template) {
        Map<String, String> taken = new LinkedHashMap<>();
        String current = null;
        for (String text : patches.replaceAll("(?m)^(#.*)?\n", "").split("\n(?!\\+ )", -1)) {
            Matcher directive = DIRECTIVE.matcher(text);
            if (text.isEmpty()) {
                continue;
            } else if (!directive.matches()) {
                throw new IllegalArgumentException("not a directive: " + text);
            }
            if (directive.group("name") != null) {
                current = directive.group("name");
                taken.put(current, template.production(current));
            } else if (directive.group("everywhere") != null) {
                current = null;
            } else {
                var edit = new Edit(
                        directive.group("anchor"),
                        directive.group("replacement").replace("\n+ ", "\n"));
                if (current == null) {
                    edit.applyEverywhere(taken);
                } else {
                    taken.computeIfPresent(current, edit::applyOnce);
                }
            }
        }
        return String.join("\n\n", taken.values());
    }

    private record Edit(String anchor, String replacement) {
        String applyOnce(String name, String production) {
            long matches = matches(production);
            if (matches != 1) {
                throw new IllegalArgumentException("anchor matches " + matches + " times in " + name + ": " + anchor);
            }
            return applyTo(production);
        }

        void applyEverywhere(Map<String, String> productions) {
            if (productions.values().stream().allMatch(production -> matches(production) == 0)) {
                throw new IllegalArgumentException("anchor matches nowhere: " + anchor);
            }
            productions.replaceAll((_, production) -> applyTo(production));
        }

        private long matches(String production) {
            return pattern().matcher(production).results().count();
        }

        private String applyTo(String production) {
            return pattern().matcher(production).replaceAll(this::replace);
        }

        private String replace(MatchResult match) {
            return Matcher.quoteReplacement(replacement.replace("@@", match.group()));
        }

        private Pattern pattern() {
            String regex = Arrays.stream(anchor.split(" +"))
                    .map(word -> word.equals("...") ? ".*?" : Pattern.quote(word))
                    .collect(joining("\\s*"));
            return Pattern.compile(regex, Pattern.DOTALL);
        }
    }
}
