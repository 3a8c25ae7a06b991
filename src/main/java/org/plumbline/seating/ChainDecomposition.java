package org.plumbline.seating;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.model.Tolerance;
import org.plumbline.seating.MoveChain.Step;

/**
 * Splits the difference between two seatings of the same people into chains.
 *
 * <p>This is flow decomposition into paths and cycles, and is exact. Every open chain runs from a
 * site whose load falls to one whose load rises, so making any subset of the chains leaves each
 * load between its two values. Whole seatings give chains of whole persons.
 */
public final class ChainDecomposition {
  private static final double NEGLIGIBLE_FLOW = Tolerance.FIGURE;

  /** A step, and how many have yet to be put in a chain. */
  private static final class Edge {
    final Step step;
    final int head;
    double people;

    Edge(Step step, int head, double people) {
      this.step = step;
      this.head = head;
      this.people = people;
    }
  }

  private final List<Deque<Edge>> leaving = new ArrayList<>();
  private final double[] surplus;
  private final List<MoveChain> chains = new ArrayList<>();

  private ChainDecomposition(Seating from, Seating to) {
    surplus = new double[from.sites()];
    IntStream.range(0, from.sites()).forEach(site -> leaving.add(new ArrayDeque<>()));
    for (int cohort : from.cohortsExcept()) {
      for (int reachClass = 0; reachClass < from.classes().count(); reachClass++) {
        addSteps(from, to, cohort, reachClass);
      }
    }
  }

  /** The chains that turn {@code from} into {@code to}. */
  public static List<MoveChain> between(Seating from, Seating to) {
    ChainDecomposition decomposition = new ChainDecomposition(from, to);
    for (int site = 0; site < from.sites(); site++) {
      while (decomposition.surplus[site] > NEGLIGIBLE_FLOW
          && decomposition.nextEdge(site).isPresent()) {
        decomposition.extractChain(site);
      }
    }
    for (int site = 0; site < from.sites(); site++) {
      while (decomposition.nextEdge(site).isPresent()) {
        decomposition.extractChain(site);
      }
    }
    return decomposition.chains;
  }

  /** Pairs those who leave an option of the class with those who arrive at another. */
  private void addSteps(Seating from, Seating to, int cohort, int reachClass) {
    ReachClasses classes = from.classes();
    int first = classes.firstOption(reachClass);
    double[] change = new double[classes.endOption(reachClass) - first];
    Arrays.setAll(
        change, i -> to.peopleTaking(cohort, first + i) - from.peopleTaking(cohort, first + i));
    int arrival = 0;
    for (int departure = 0; departure < change.length; departure++) {
      while (change[departure] < -NEGLIGIBLE_FLOW && arrival < change.length) {
        double people = Math.min(-change[departure], change[arrival]);
        if (people <= NEGLIGIBLE_FLOW) {
          arrival++;
          continue;
        }
        change[departure] += people;
        change[arrival] -= people;
        Step step = new Step(cohort, first + departure, first + arrival);
        leaving.get(classes.site(step.from())).add(new Edge(step, classes.site(step.to()), people));
        surplus[classes.site(step.from())] += people;
        surplus[classes.site(step.to())] -= people;
      }
    }
  }

  private Optional<Edge> nextEdge(int site) {
    Deque<Edge> edges = leaving.get(site);
    while (!edges.isEmpty() && edges.getFirst().people <= NEGLIGIBLE_FLOW) {
      edges.removeFirst();
    }
    return Optional.ofNullable(edges.peekFirst());
  }

  /** Follows edges from a site until they close a cycle or reach a site whose load rises. */
  private void extractChain(int start) {
    List<Edge> path = new ArrayList<>();
    Map<Integer, Integer> leftAt = new HashMap<>();
    int site = start;
    while (!leftAt.containsKey(site)) {
      if (surplus[start] > NEGLIGIBLE_FLOW && surplus[site] < -NEGLIGIBLE_FLOW) {
        double people = addChain(path, Math.min(surplus[start], -surplus[site]), false);
        surplus[start] -= people;
        surplus[site] += people;
        return;
      }
      Optional<Edge> edge = nextEdge(site);
      if (edge.isEmpty()) {
        // Only rounding error leads to a dead end.
        path.get(path.size() - 1).people = 0;
        return;
      }
      leftAt.put(site, path.size());
      path.add(edge.get());
      site = edge.get().head;
    }
    addChain(path.subList(leftAt.get(site), path.size()), Double.POSITIVE_INFINITY, true);
  }

  private double addChain(List<Edge> edges, double most, boolean closed) {
    double people = edges.stream().mapToDouble(edge -> edge.people).reduce(most, Math::min);
    edges.forEach(edge -> edge.people -= people);
    chains.add(new MoveChain(edges.stream().map(edge -> edge.step).toList(), people, closed));
    return people;
  }
}
