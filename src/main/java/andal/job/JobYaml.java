package andal.job;

import andal.plant.BadInputException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** A job file's bytes as a tree of YAML nodes, within limits that keep a refusal quick. */
final class JobYaml {
    static final int MOST_BYTES = 5_000_000;

    private static final int MOST_NESTING = 20;
    private static final int LONGEST_VALUE = 32_767;

    private JobYaml() {}

    static Node compose(Path file, byte[] content) {
        LoaderOptions limits = new LoaderOptions();
        limits.setNestingDepthLimit(MOST_NESTING);
        limits.setCodePointLimit(MOST_BYTES);
        limits.setMergeOnCompose(true);
        try {
            Node root = new Composer(parser(file, decode(content), limits), new Resolver(), limits).getSingleNode();
            if (root == null) {
                throw new BadInputException(file + ": the job file is empty. It needs at least input.files.");
            }
            return root;
        } catch (MarkedYAMLException invalid) {
            String hint = String.valueOf(invalid.getContext()).contains("alias")
                            || String.valueOf(invalid.getProblem()).contains("alias")
                    ? "Put a pattern that starts with * in quotes."
                    : "Check the indentation (spaces, not tabs), brackets and quotes.";
            throw new BadInputException(
                    file + ", line " + (invalid.getProblemMark().getLine() + 1) + ": not valid YAML: "
                            + invalid.getProblem() + ". " + hint,
                    invalid);
        } catch (YAMLException invalid) {
            boolean deep = String.valueOf(invalid.getMessage()).contains("Nesting");
            throw new BadInputException(
                    file
                            + (deep
                                    ? ": over the YAML nesting limit of " + MOST_NESTING
                                            + " levels. Systems nest by name, not by indentation."
                                    : ": not valid YAML: " + invalid.getMessage()),
                    invalid);
        }
    }

    /** SnakeYAML's time grows with the square of how far it looks ahead, so a long word is stopped before its end. */
    private static ParserImpl parser(Path file, String text, LoaderOptions limits) {
        StreamReader reader = new StreamReader(text) {
            @Override
            public int peek(int ahead) {
                if (ahead > LONGEST_VALUE) {
                    throw tooLong(file, getLine());
                }
                return super.peek(ahead);
            }
        };
        return new ParserImpl(reader, limits) {
            @Override
            public Event getEvent() {
                Event event = super.getEvent();
                if (event instanceof ScalarEvent scalar && scalar.getValue().length() > LONGEST_VALUE) {
                    throw tooLong(file, event.getStartMark().getLine());
                }
                return event;
            }
        };
    }

    private static BadInputException tooLong(Path file, int linesBefore) {
        return new BadInputException(file + ", line " + (linesBefore + 1)
                + ": over the length limit of 32,767 characters for a value or a comment."
                + " Shorten it, or look for a quote that is never closed.");
    }

    /** Notepad saves as UTF-16 or Windows-1252 as readily as UTF-8. */
    private static String decode(byte[] content) {
        if (content.length > 1 && content[0] + content[1] == -3 && content[0] * content[1] == 2) {
            return new String(content, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(content, Charset.forName("windows-1252"));
        }
    }
}
