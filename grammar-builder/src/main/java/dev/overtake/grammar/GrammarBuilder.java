package dev.overtake.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.javacc.parser.JavaCCErrors;
import org.javacc.parser.Main;

/**
 * Generates the parser, unless its inputs are the same as last time.
 *
 * <p>The grammar folder holds {@code Grammar.jj}, which declares the class; {@code calcite.patches}; and our own
 * productions, in files named {@code *.productions}.
 */
public final class GrammarBuilder {
    private GrammarBuilder() {}

    /** Takes the grammar folder, and the folder for the generated sources. */
    public static void main(String[] arguments) throws Exception {
        Path input = Path.of(arguments[0]);
        Path output = Files.createDirectories(Path.of(arguments[1]));
        String own = ownGrammar(input);
        String patches = read(input.resolve("calcite.patches"));
        String template = CalciteTemplate.source();

        Path stamp = output.resolve("inputs.sha256");
        String digest = digest(own + patches + template + ownCode());
        if (Files.exists(stamp) && read(stamp).equals(digest)) {
            return;
        }
        for (Path stale : files(output, "")) {
            Files.delete(stale);
        }
        Path grammar = output.resolve("Grammar.jj");
        Files.writeString(grammar, own + "\n" + Patches.apply(patches, CalciteTemplate.expand(template)));
        generate(grammar, output);
        Files.writeString(stamp, digest);
    }

    private static String ownGrammar(Path input) throws IOException {
        var grammar = new StringBuilder(read(input.resolve("Grammar.jj")));
        for (Path file : files(input, ".productions")) {
            grammar.append('\n').append(read(file));
        }
        return grammar.toString();
    }

    /** A change to the builder itself also makes its output stale. */
    private static String ownCode() throws IOException {
        var code = new StringBuilder();
        for (String name : List.of("GrammarBuilder", "CalciteTemplate", "Patches", "Patches$Edit")) {
            try (InputStream in = GrammarBuilder.class.getResourceAsStream(name + ".class")) {
                code.append(HexFormat.of().formatHex(requireNonNull(in).readAllBytes()));
            }
        }
        return code.toString();
    }

    private static void generate(Path grammar, Path output) throws Exception {
        int status = Main.mainProgram(new String[] {"-OUTPUT_DIRECTORY=" + output, grammar.toString()});
        if (status != 0 || JavaCCErrors.get_warning_count() > 0) {
            throw new IllegalStateException("JavaCC found errors or ambiguities in " + grammar);
        }
        for (Path file : files(output, ".java")) {
            String source = read(file);
            // JavaCC names its trial parses jj_2_1, jj_2_2 and so on. Without any, parsing takes linear time.
            if (source.contains("jj_2_")) {
                throw new IllegalStateException(file + " backtracks: decide with LOOKAHEAD({ ... }) or LOOKAHEAD(0)");
            }
            Files.writeString(file, source.replaceAll("(?m)^public (?=class|interface)", ""));
        }
    }

    private static List<Path> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }

    private static String read(Path file) throws IOException {
        return Files.readString(file).replace("\r\n", "\n");
    }

    private static String digest(String text) throws NoSuchAlgorithmException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    }
}
