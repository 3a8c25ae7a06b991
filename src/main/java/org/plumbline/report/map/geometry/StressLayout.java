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
 * graph, then separates any that overlap.
 *
 * <p>It minimises sparse stress by stochastic gradient descent (Zheng, Pawar and Goodman). Each
 * disc has terms for its nearest few and for a fixed number of pivots, so the work is near-linear.
 * It is a seeded heuristic: links may cross, and the result may be any reflection of the real map.
 */
final class StressLayout {
  private static final int NEAREST = 30;
  private static final int PIVOTS = 60;
  private static final int EPOCHS = 40;
  private static final int SEPARATION_ROUNDS = 80;

  /** A term of the stress. It moves only {@code node}, toward this distance from {@code anchor}. */
  private record StressTerm(int node, int anchor, double length, double weight) {}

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

  /** Arranges one connected component, and returns the box that it takes up. */
  Envelope arrange(List<Integer> nodes) {
    if (nodes.size() > 1) {
      descend(terms(nodes));
      alignHorizontally(nodes);
      removeOverlaps(nodes);
    }
    Envelope box = new Envelope();
    nodes.forEach(node -> box.expandToInclude(shifted(node, 0, 0).around(radii[node] + gap)));
    return box;
  }

  GridPoint shifted(int node, double east, double south) {
    return GridPoint.nearest(x[node] + east, y[node] + south);
  }

  private List<StressTerm> terms(List<Integer> nodes) {
    List<StressTerm> terms = new ArrayList<>();
    nodes.forEach(node -> addTerms(terms, node, NEAREST, 1));
    List<Integer> pivots = new ArrayList<>(nodes);
    Collections.shuffle(pivots, random);
    double pivotWeight = Math.max(1, (double) nodes.size() / PIVOTS);
    pivots.stream()
        .limit(PIVOTS)
        .forEach(pivot -> addTerms(terms, pivot, nodes.size(), pivotWeight));
    return terms;
  }

  private void addTerms(List<StressTerm> terms, int anchor, int most, double weight) {
    var outward = new ClosestFirstIterator<>(graph, anchor);
    outward.next();
    for (int added = 0; added < most && outward.hasNext(); added++) {
      int node = outward.next();
      double length = outward.getShortestPathLength(node);
      terms.add(new StressTerm(node, anchor, length, weight / (length * length)));
    }
  }

  private void descend(List<StressTerm> terms) {
    var weights = terms.stream().mapToDouble(StressTerm::weight).summaryStatistics();
    double step = 1 / weights.getMin();
    double decay = StrictMath.pow(0.02 / weights.getMax() / step, 1.0 / (EPOCHS - 1));
    for (int epoch = 0; epoch < EPOCHS; epoch++) {
      Collections.shuffle(terms, random);
      for (StressTerm term : terms) {
        moveToward(term.node(), term.anchor(), term.length(), Math.min(1, step * term.weight()));
      }
      step *= decay;
    }
  }

  private void moveToward(int node, int anchor, double length, double share) {
    double distance = distance(node, anchor);
    double move = share * (length - distance) / distance;
    x[node] += move * (x[node] - x[anchor]);
    y[node] += move * (y[node] - y[anchor]);
  }

  /** Rotates the principal axis to the horizontal, since screens are wider than they are tall. */
  private void alignHorizontally(List<Integer> nodes) {
    double meanX = nodes.stream().mapToDouble(node -> x[node]).average().orElseThrow();
    double meanY = nodes.stream().mapToDouble(node -> y[node]).average().orElseThrow();
    double twiceCovariance = 0;
    double varianceDifference = 0;
    for (int node : nodes) {
      x[node] -= meanX;
      y[node] -= meanY;
      twiceCovariance += 2 * x[node] * y[node];
      varianceDifference += x[node] * x[node] - y[node] * y[node];
    }
    double angle = StrictMath.atan2(twiceCovariance, varianceDifference) / 2;
    for (int node : nodes) {
      double along = x[node] * StrictMath.cos(angle) + y[node] * StrictMath.sin(angle);
      y[node] = y[node] * StrictMath.cos(angle) - x[node] * StrictMath.sin(angle);
      x[node] = along;
    }
  }

  /** Pushes discs apart. If overlaps persist, the component is scaled up until there are none. */
  private void removeOverlaps(List<Integer> nodes) {
    for (int round = 0; pushApart(nodes); round++) {
      if (round > SEPARATION_ROUNDS) {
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
          moveToward(node, other, touching + gap, radii[other] / touching);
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
