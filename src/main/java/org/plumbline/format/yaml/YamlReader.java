package org.plumbline.format.yaml;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plumbline.format.InputException;
import org.plumbline.format.source.InputLimits;
import org.plumbline.format.table.CellText;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Reads YAML into an {@link YamlNode}, forgiving the tabs, spaces and quotes that editors put in.
 */
public final class YamlReader {
  private static final int MOST_VALUES = 2_000_000;
  private static final Pattern INDENT = Pattern.compile("(?m)^[ \\t]+");

  private final String name;
  private int values;

  private YamlReader(String name) {
    this.name = name;
  }

  /** Parses {@code text}, which messages call {@code name}. */
  public static YamlNode parse(String text, String name) {
    String spaced =
        INDENT
            .matcher(text.replace('\u00A0', ' '))
            .replaceAll(indent -> indent.group().replace("\t", "    "))
            .replace('\t', ' ');
    try {
      checkSize(spaced, name);
      Node root = compose(spaced);
      return root == null ? new YamlNode.Scalar(1, "") : new YamlReader(name).outline(root, 0);
    } catch (MarkedYAMLException fault) {
      throw new InputException(
          "%s, line %s: not valid YAML: %s. Check the indentation and brackets, and put quotes around a value that holds \":\", \"#\" or \"%%\"."
              .formatted(name, fault.getProblemMark().getLine() + 1, fault.getProblem()),
          fault);
    } catch (YAMLException fault) {
      throw new InputException(
          name
              + ": not YAML that Plumbline can read ("
              + fault.getMessage()
              + "). Save it as plain text.",
          fault);
    }
  }

  /** Counts the values as they stream past, before any is held. */
  private static void checkSize(String text, String name) {
    ParserImpl parser = new ParserImpl(new StreamReader(text), options());
    int depth = 0;
    for (int events = 0; !parser.checkEvent(Event.ID.StreamEnd); events++) {
      Event event = parser.getEvent();
      depth +=
          event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
      checkExtent(name, depth, events);
    }
  }

  private static void checkExtent(String name, int depth, int values) {
    if (depth > InputLimits.NESTING) {
      throw InputLimits.exceeded(name, "levels of nesting", InputLimits.NESTING);
    }
    if (values > MOST_VALUES) {
      throw InputLimits.exceeded(name, "values", MOST_VALUES);
    }
  }

  private static @Nullable Node compose(String text) {
    return new Composer(
            new ParserImpl(new StreamReader(text), options()), new Resolver(), options())
        .getSingleNode();
  }

  private static LoaderOptions options() {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(InputLimits.DOCUMENT_BYTES);
    options.setNestingDepthLimit(InputLimits.NESTING);
    options.setMergeOnCompose(true);
    return options;
  }

  /** Aliases are expanded here, so depth and size are counted again. */
  private YamlNode outline(Node node, int depth) {
    checkExtent(name, depth, ++values);
    int line = node.getStartMark().getLine() + 1;
    if (node instanceof SequenceNode sequence) {
      return new YamlNode.Sequence(
          line, sequence.getValue().stream().map(item -> outline(item, depth + 1)).toList());
    }
    if (node instanceof MappingNode mapping) {
      return new YamlNode.Mapping(line, members(mapping, depth));
    }
    return new YamlNode.Scalar(line, node.getTag().equals(Tag.NULL) ? "" : text((ScalarNode) node));
  }

  private Map<String, YamlNode> members(MappingNode mapping, int depth) {
    Map<String, YamlNode> members = new LinkedHashMap<>();
    for (NodeTuple member : mapping.getValue()) {
      String place = name + ", line " + (member.getKeyNode().getStartMark().getLine() + 1);
      if (!(member.getKeyNode() instanceof ScalarNode key)) {
        throw new InputException(place + ": a key must be plain text. Check the brackets.");
      }
      if (members.put(text(key), outline(member.getValueNode(), depth + 1)) != null) {
        throw new InputException(place + ": \"" + key.getValue() + "\" is given twice. Keep one.");
      }
    }
    return members;
  }

  /** A word processor's curly quotes around a whole value are taken for plain ones. */
  private static String text(ScalarNode scalar) {
    String text = CellText.tidy(scalar.getValue());
    return scalar.isPlain() && text.matches("“[^“”]*”|‘[^‘]*’")
        ? text.substring(1, text.length() - 1)
        : text;
  }
}
