package org.plumbline.report.page;

import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.Image;
import com.vladsch.flexmark.ast.ImageRef;
import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.html.AttributeProvider;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.html.IndependentAttributeProviderFactory;
import com.vladsch.flexmark.html.renderer.LinkResolverContext;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.MutableDataSet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Renders a study's Markdown notes. Raw HTML shows as text, an image as its description, and a link
 * keeps its address only if that is a web page, a mail address or a relative path.
 */
final class Notes {
  private static final Pattern SAFE_ADDRESS =
      Pattern.compile("(?is)(https?://|mailto:).*|(?![/\\\\]{2})[^:\\p{Cntrl} ]*");

  /** The notes sit under a second-level heading of the report's. */
  private static final int HEADINGS_ABOVE = 2;

  private static final DataHolder OPTIONS =
      new MutableDataSet()
          .set(Parser.EXTENSIONS, List.of(TablesExtension.create()))
          .set(Parser.HTML_BLOCK_PARSER, false)
          .set(HtmlRenderer.ESCAPE_HTML, true)
          .toImmutable();

  private Notes() {}

  static String html(String markdown) {
    if (markdown.isBlank()) {
      return "";
    }
    Node document = Parser.builder(OPTIONS).build().parse(markdown);
    List<Node> nodes = new ArrayList<>();
    document.getDescendants().forEach(nodes::add);
    nodes.forEach(Notes::tame);
    return HtmlRenderer.builder(OPTIONS)
        .attributeProviderFactory(new SafeAddresses())
        .build()
        .render(document);
  }

  private static void tame(Node node) {
    if (node instanceof Heading heading) {
      heading.setLevel(Math.min(6, heading.getLevel() + HEADINGS_ABOVE));
    } else if (node instanceof Image || node instanceof ImageRef) {
      while (node.getFirstChild() != null) {
        node.insertBefore(node.getFirstChild());
      }
      node.unlink();
    }
  }

  /** Looks at addresses as they are written out, after entities and references are resolved. */
  private static final class SafeAddresses extends IndependentAttributeProviderFactory {
    @Override
    public AttributeProvider apply(LinkResolverContext context) {
      return (node, part, attributes) -> {
        if (attributes.contains("href")
            && !SAFE_ADDRESS.matcher(attributes.getValue("href")).matches()) {
          attributes.remove("href");
        }
      };
    }
  }
}
