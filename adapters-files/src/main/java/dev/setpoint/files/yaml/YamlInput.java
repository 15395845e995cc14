package dev.setpoint.files.yaml;

import static java.util.stream.Collectors.joining;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import dev.setpoint.files.Encodings;
import java.io.StringReader;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/**
 * A place in a YAML document, whose refusals name its line. Only the tree is built, never an object, and a scalar is
 * what its reader takes it for: so {@code off} stays a word, and 1.10 a version.
 */
record YamlInput(Node node, String path) {
    private static final char NO_BREAK_SPACE = '\u00A0';
    private static final int MAX_DEPTH = 10;
    private static final int MAX_ALIASES = 50;
    // An alias repeats a value at no cost to the file, so the file's size does not bound the work.
    private static final int MAX_MEMBERS = 100;
    private static final int MAX_SCALAR = Text.MAX_NOTE;
    private static final Set<Tag> PLAIN_TAGS = Set.of(Tag.STR, Tag.INT, Tag.FLOAT, Tag.BOOL, Tag.TIMESTAMP);

    static YamlInput parse(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setMaxAliasesForCollections(MAX_ALIASES);
        try {
            Node root = new Yaml(options).compose(new StringReader(text));
            if (root == null) {
                throw Problem.of(Problem.Kind.INVALID, "The file is empty.");
            }
            return new YamlInput(root, "");
        } catch (MarkedYAMLException e) {
            String cause = Stream.of(e.getContext(), e.getProblem())
                    .filter(Objects::nonNull)
                    .collect(joining(", "));
            throw Problem.of(
                    Problem.Kind.INVALID,
                    "Line " + (e.getProblemMark().getLine() + 1) + ": this is not valid YAML: " + Text.note(cause) + "."
                            + noBreakHint(text));
        } catch (ReaderException e) {
            throw Problem.of(
                    Problem.Kind.INVALID,
                    "Line %d: remove the control character U+%04X."
                            .formatted(
                                    Encodings.lineAfter(text.substring(0, text.indexOf(e.getCodePoint()))),
                                    e.getCodePoint()));
        } catch (YAMLException e) {
            throw Problem.of(
                    Problem.Kind.INVALID,
                    "The file is nested more than " + MAX_DEPTH + " deep, or has more than " + MAX_ALIASES
                            + " aliases.");
        }
    }

    /** Spells text as a keyboard would. Pasted from a web page or from macOS, a tag would look right and match nothing. */
    static String asItLooks(String text) {
        return Normalizer.normalize(text.replace(NO_BREAK_SPACE, ' '), Normalizer.Form.NFC)
                .strip();
    }

    boolean isMapping() {
        return node instanceof MappingNode;
    }

    /** Refuses a member with no value: to pass over a tag or a model would widen a selector. */
    Map<String, YamlInput> members() {
        Map<String, YamlInput> members = new LinkedHashMap<>();
        for (NodeTuple member : tuples()) {
            YamlInput key = keyOf(member);
            if (member.getValueNode().getTag().equals(Tag.NULL)) {
                throw key.refusal("This has no value. Give one, or remove the line.");
            }
            if (members.put(key.text(), new YamlInput(member.getValueNode(), key.path())) != null) {
                throw key.refusal("This is given twice.");
            }
        }
        return members;
    }

    YamlInput only(String... known) {
        for (NodeTuple member : tuples()) {
            YamlInput key = keyOf(member);
            if (!List.of(known).contains(key.text())) {
                throw key.refusal("This is not known here. Use: " + String.join(", ", known) + ".");
            }
        }
        return this;
    }

    Optional<YamlInput> optional(String name) {
        return Optional.ofNullable(members().get(name));
    }

    YamlInput required(String name) {
        return optional(name).orElseThrow(() -> refusal("\"" + name + "\" is missing."));
    }

    List<YamlInput> items(int atMost) {
        if (!(node instanceof SequenceNode sequence)) {
            throw refusal("Give a list, with a dash before each item.");
        }
        if (sequence.getValue().size() > atMost) {
            throw refusal("List at most " + atMost + ".");
        }
        return sequence.getValue().stream()
                .map(item -> new YamlInput(item, path))
                .toList();
    }

    String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw refusal("Give a plain value.");
        }
        if (!PLAIN_TAGS.contains(scalar.getTag())) {
            throw refusal(
                    scalar.getTag().equals(Tag.MERGE)
                            ? "Merge keys are not read. Write the members out, or give the whole value as an alias."
                            : "Give a plain value, with no tag. Put text in quotes if YAML gives it a meaning.");
        }
        if (scalar.getValue().length() > MAX_SCALAR) {
            throw refusal("Use at most " + MAX_SCALAR + " characters.");
        }
        return scalar.isPlain() ? asItLooks(scalar.getValue()) : scalar.getValue();
    }

    int whole() {
        if (!text().matches("-?\\d{1,9}")) {
            throw refusal(Text.quoted(text()) + " is not a whole number of at most nine digits.");
        }
        return Integer.parseInt(text());
    }

    boolean flag() {
        if (!isFlag()) {
            throw refusal("Give true or false.");
        }
        return Boolean.parseBoolean(text());
    }

    boolean isFlag() {
        return isBare("(?i)true|false");
    }

    /** Tells whether it is a scalar of this form, with no quotes. */
    boolean isBare(String form) {
        return node instanceof ScalarNode scalar && scalar.isPlain() && text().matches(form);
    }

    /** Reads it with something that does not know of lines. */
    <T> T as(Function<String, T> reader) {
        String text = text();
        try {
            return reader.apply(text);
        } catch (Problem problem) {
            throw refusal(problem.explanation());
        }
    }

    Problem refusal(String why) {
        return Problem.of(
                Problem.Kind.INVALID,
                "Line " + (node.getStartMark().getLine() + 1)
                        + (path.isEmpty() ? "" : ", " + Text.shortened(path, Text.MAX_NAME)) + ": " + why);
    }

    private List<NodeTuple> tuples() {
        if (!(node instanceof MappingNode mapping)) {
            throw refusal("Give names with values, each as \"name: value\".");
        }
        if (mapping.getValue().size() > MAX_MEMBERS) {
            throw refusal("Give at most " + MAX_MEMBERS + " names.");
        }
        return mapping.getValue();
    }

    private YamlInput keyOf(NodeTuple member) {
        String name = new YamlInput(member.getKeyNode(), path).text();
        return new YamlInput(member.getKeyNode(), path.isEmpty() ? name : path + "." + name);
    }

    private static String noBreakHint(String text) {
        int at = text.indexOf(NO_BREAK_SPACE);
        return at < 0
                ? ""
                : " Line " + Encodings.lineAfter(text.substring(0, at))
                        + " has a no-break space, which YAML does not take for a space.";
    }
}
