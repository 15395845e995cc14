package dev.setpoint.files.yaml;

import dev.setpoint.domain.common.Problem;
import dev.setpoint.domain.common.Text;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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

/**
 * A place in a YAML document, whose refusals name its line. Only the tree is built, never an object, and a scalar is
 * what its reader takes it for: so {@code off} stays a word, and 1.10 a version.
 */
record YamlInput(Node node, String path) {
    private static final int MAX_DEPTH = 10;
    private static final int MAX_ALIASES = 50;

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
            throw Problem.of(
                    Problem.Kind.INVALID,
                    "Line " + (e.getProblemMark().getLine() + 1) + ": this is not valid YAML: "
                            + Text.note(String.valueOf(e.getProblem())) + ".");
        } catch (YAMLException e) {
            throw Problem.of(
                    Problem.Kind.INVALID,
                    "This is not YAML that Setpoint can read: " + Text.note(String.valueOf(e.getMessage())) + ".");
        }
    }

    boolean isMapping() {
        return node instanceof MappingNode;
    }

    /** Leaves out the members that have no value. */
    Map<String, YamlInput> members() {
        if (!(node instanceof MappingNode mapping)) {
            throw refusal("Give names with values, each as \"name: value\".");
        }
        Map<String, YamlInput> members = new LinkedHashMap<>();
        for (NodeTuple member : mapping.getValue()) {
            YamlInput key = new YamlInput(member.getKeyNode(), path);
            if (members.put(
                            key.text(),
                            new YamlInput(member.getValueNode(), path.isEmpty() ? key.text() : path + "." + key.text()))
                    != null) {
                throw key.refusal(Text.quoted(key.text()) + " is given twice.");
            }
        }
        members.values().removeIf(member -> member.node().getTag().equals(Tag.NULL));
        return members;
    }

    YamlInput only(String... known) {
        members().forEach((name, member) -> {
            if (!List.of(known).contains(name)) {
                throw member.refusal("This is not known here. Use: " + String.join(", ", known) + ".");
            }
        });
        return this;
    }

    Optional<YamlInput> optional(String name) {
        return Optional.ofNullable(members().get(name));
    }

    YamlInput required(String name) {
        return optional(name).orElseThrow(() -> refusal("\"" + name + "\" is missing."));
    }

    List<YamlInput> items() {
        if (!(node instanceof SequenceNode sequence)) {
            throw refusal("Give a list, with a dash before each item.");
        }
        return sequence.getValue().stream()
                .map(item -> new YamlInput(item, path))
                .toList();
    }

    String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw refusal("Give a plain value.");
        }
        return scalar.getValue();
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
        return node instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().matches(form);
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
}
