package org.plumbline.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.format.InputException;
import org.plumbline.format.table.DataTable;

/** Collects a NetworkX graph, as GerryChain saves it: nodes become rows, and edges links. */
final class DualGraph {
  private record Arc(int row, String neighbour, double length) {}

  private record Edge(String first, String second, double length) {}

  private final DataTable table;
  private final Map<String, Integer> rowOf = new HashMap<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private int adjacencyLists;

  DualGraph(DataTable table) {
    this.table = table;
  }

  void addNode(JsonNode node) {
    table.addRow();
    for (Map.Entry<String, JsonNode> attribute : node.properties()) {
      if (attribute.getKey().equals("geometry") && attribute.getValue().isObject()) {
        table.setShape(GeoJson.shape(attribute.getValue()));
      } else {
        table.set(attribute.getKey(), JsonReader.cell(attribute.getValue()));
      }
    }
    if (rowOf.put(text(node, "id"), table.rows() - 1) != null) {
      throw new IllegalArgumentException("the node id \"" + text(node, "id") + "\" is used twice");
    }
  }

  /** The i-th list holds the neighbours of the i-th node. */
  void addAdjacency(JsonNode neighbours) {
    for (JsonNode neighbour : neighbours) {
      arcs.add(new Arc(adjacencyLists, text(neighbour, "id"), length(neighbour)));
    }
    adjacencyLists++;
  }

  void addEdge(JsonNode edge) {
    edges.add(new Edge(text(edge, "source"), text(edge, "target"), length(edge)));
  }

  void finish() {
    if (adjacencyLists > 0 && adjacencyLists != table.rows()) {
      throw new IllegalArgumentException(
          "there are " + adjacencyLists + " adjacency lists for " + table.rows() + " nodes");
    }
    arcs.forEach(
        arc -> table.add(new DataTable.Link(arc.row(), row(arc.neighbour()), arc.length())));
    edges.forEach(
        edge ->
            table.add(new DataTable.Link(row(edge.first()), row(edge.second()), edge.length())));
  }

  private int row(String id) {
    Integer row = rowOf.get(id);
    if (row == null) {
      throw new InputException(
          "%s: an edge leads to \"%s\", which is not the id of any node. Save the graph again."
              .formatted(table.name(), id));
    }
    return row;
  }

  private static String text(JsonNode item, String member) {
    return JsonReader.cell(item.path(member)).text();
  }

  private static double length(JsonNode edge) {
    double length = edge.path("shared_perim").asDouble(0);
    return Double.isFinite(length) ? Math.max(0, length) : 0;
  }
}
