package dev.overtake.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import freemarker.cache.StringTemplateLoader;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Calcite's grammar, expanded with none of its optional dialect features. */
final class CalciteTemplate {
    private static final Pattern HOOK = Pattern.compile("default\\.parser\\.(\\w+)");
    private static final Pattern FREEMARKER_PREPROCESSOR_CALL = Pattern.compile("<@pp\\..*/>");

    private final String grammar;

    CalciteTemplate(String grammar) {
        this.grammar = grammar;
    }

    /** The unexpanded template, from the Calcite on the class path. */
    static String source() throws IOException {
        try (InputStream in = CalciteTemplate.class.getResourceAsStream("/codegen/templates/Parser.jj")) {
            if (in == null) {
                throw new IOException("calcite-core has no codegen/templates/Parser.jj");
            }
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    static CalciteTemplate expand(String source) throws IOException, TemplateException {
        var configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setTemplateLoader(new StringTemplateLoader());
        var template = new Template(
                "Parser.jj", FREEMARKER_PREPROCESSOR_CALL.matcher(source).replaceAll(""), configuration);
        var expanded = new StringWriter();
        template.process(Map.of("parser", hooks(source)), expanded);
        return new CalciteTemplate(expanded.toString());
    }

    /** The template's hooks are switches, named "include...", and lists, but for the few that are set by name. */
    private static Map<String, Object> hooks(String source) {
        Map<String, Object> hooks = new HashMap<>();
        for (MatchResult hook : HOOK.matcher(source).results().toList()) {
            hooks.put(hook.group(1), hook.group(1).startsWith("include") ? false : List.of());
        }
        hooks.putAll(Map.of(
                "package", "unused",
                "class", "Unused",
                "customIdentifierToken", "",
                "setOptionParserMethod", "SqlSetOption",
                "includeBraces", true,
                "includeCompoundIdentifier", true));
        return hooks;
    }

    /** A production's signature and its two blocks, the declarations and the expansion, without line comments. */
    String production(String name) {
        Matcher signature = Pattern.compile("(?m)^\\w[\\w<>]* " + name + "\\(").matcher(grammar);
        if (!signature.find()) {
            throw new IllegalArgumentException("Calcite's template has no production " + name);
        }
        int end = endOfBlock(endOfBlock(signature.end()));
        return grammar.substring(signature.start(), end).replaceAll("//.*", "");
    }

    private int endOfBlock(int from) {
        int at = grammar.indexOf('{', from);
        int depth = 0;
        do {
            switch (grammar.charAt(at++)) {
                case '{' -> depth++;
                case '}' -> depth--;
                default -> {}
            }
        } while (depth > 0);
        return at;
    }
}
