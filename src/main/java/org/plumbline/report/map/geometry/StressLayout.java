package org.plumbline.report.map.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.traverse.ClosestFirstIterator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Places the discs of a connected graph so that distances on the page follow distances in the
 * graph, then parts any that overlap.
 *
 * <p>It lowers the stress by stochastic gradient descent. Each disc is held to its nearest few and
 * to a fixed number of pivots, so the work is near-linear. It is a seeded heuristic: links may
 * cross, and the result may be any reflection of the real map.
 */
final class StressLayout {
  private static final int NEAREST = 30;
  private static final int PIVOTS = 60;
  private static final int EPOCHS = 40;
  private static final int PARTING_ROUNDS = 80;

  /** Pulls {@code node}, and it alone, to this distance from {@code anchor}. */
  private record Spring(int node, int anchor, double length, double weight) {}

  private final Graph<Integer, DefaultWeightedEdge> graph;
  private final double[] radii;
  private final double gap;
  private final double[] x;
  private final double[] y;
  private final Random random = new Random(1);

  StressLayout(Graph<Integer, DefaultWeightedEdge> graph, double[] radii, double gap) {
    this.graph = graph;
    this.radii = radii;
    this.gap = gap;
    x = random.doubles(radii.length).toArray();
    y = random.doubles(radii.length).toArray();
  }

  /** Arranges one connected part, and returns the box that it takes up. */
  Envelope arrange(List<Integer> nodes) {
    if (nodes.size() > 1) {
      descend(springs(nodes));
      turnLengthwise(nodes);
      part(nodes);
    }
    Envelope box = new Envelope();
    nodes.forEach(node -> box.expandToInclude(shifted(node, 0, 0).around(radii[node] + gap)));
    return box;
  }

  GridPoint shifted(int node, double east, double south) {
    return GridPoint.nearest(x[node] + east, y[node] + south);
  }

  private List<Spring> springs(List<Integer> nodes) {
    List<Spring> springs = new ArrayList<>();
    nodes.forEach(node -> addSprings(springs, node, NEAREST, 1));
    List<Integer> pivots = new ArrayList<>(nodes);
    Collections.shuffle(pivots, random);
    double standsFor = Math.max(1, (double) nodes.size() / PIVOTS);
    pivots.stream()
        .limit(PIVOTS)
        .forEach(pivot -> addSprings(springs, pivot, nodes.size(), standsFor));
    return springs;
  }

  private void addSprings(List<Spring> springs, int anchor, int most, double weight) {
    var outward = new ClosestFirstIterator<>(graph, anchor);
    outward.next();
    for (int added = 0; added < most && outward.hasNext(); added++) {
      int node = outward.next();
      double length = outward.getShortestPathLength(node);
      springs.add(new Spring(node, anchor, length, weight / (length * length)));
    }
  }

  private void descend(List<Spring> springs) {
    var weights = springs.stream().mapToDouble(Spring::weight).summaryStatistics();
    double step = 1 / weights.getMin();
    double cooling = StrictMath.pow(0.02 / weights.getMax() / step, 1.0 / (EPOCHS - 1));
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(springs, random);
      for (Spring spring : springs) {
        pull(spring.node(), spring.anchor(), spring.length(), Math.min(1, step * spring.weight()));
      }
      step *= cooling;
    }
  }

  private void pull(int node, int anchor, double length, double share) {
    double distance = distance(node, anchor);
    double move = share * (length - distance) / distance;
    x[node] += move * (x[node] - x[anchor]);
    y[node] += move * (y[node] - y[anchor]);
  }

  /** Turns the principal axis level, since screens are wider than they are tall. */
  private void turnLengthwise(List<Integer> nodes) {
    double meanX = nodes.stream().mapToDouble(node -> x[node]).average().orElseThrow();
    double meanY = nodes.stream().mapToDouble(node -> y[node]).average().orElseThrow();
    double lean = 0;
    double stretch = 0;
    for (int node : nodes) {
      x[node] -= meanX;
      y[node] -= meanY;
      lean += 2 * x[node] * y[node];
      stretch += x[node] * x[node] - y[node] * y[node];
    }
    double angle = StrictMath.atan2(lean, stretch) / 2;
    for (int node : nodes) {
      double along = x[node] * StrictMath.cos(angle) + y[node] * StrictMath.sin(angle);
      y[node] = y[node] * StrictMath.cos(angle) - x[node] * StrictMath.sin(angle);
      x[node] = along;
    }
  }

  /** Pushes discs apart. If they stay jammed, the whole part swells until they have room. */
  private void part(List<Integer> nodes) {
    for (int round = 0; pushApart(nodes); round++) {
      if (round > PARTING_ROUNDS) {
        for (int node : nodes) {
          x[node] *= 1.01;
          y[node] *= 1.01;
        }
      }
    }
  }

  /** Returns whether any two discs were too close. */
  private boolean pushApart(List<Integer> nodes) {
    STRtree index = new STRtree();
    nodes.forEach(node -> index.insert(shifted(node, 0, 0).around(radii[node] + gap), node));
    boolean crowded = false;
    for (int node : nodes) {
      List<?> near = index.query(shifted(node, 0, 0).around(radii[node]));
      for (Object item : near) {
        int other = (Integer) item;
        double touching = radii[node] + radii[other];
        if (other != node && distance(node, other) < touching + gap / 2) {
          crowded = true;
          pull(node, other, touching + gap, radii[other] / touching);
        }
      }
    }
    return crowded;
  }

  private double distance(int first, int second) {
    double east = x[first] - x[second];
    double south = y[first] - y[second];
    return Math.max(1e-9, Math.sqrt(east * east + south * south));
  }
}
