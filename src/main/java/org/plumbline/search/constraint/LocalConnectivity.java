package org.plumbline.search.constraint;

import org.plumbline.model.Neighbours;
import org.plumbline.search.UnionFind;

/**
 * Counts the connected pieces of a district that touch one unit, exactly, by breadth-first searches
 * from all of the unit's neighbours at once. It stops when at most one search is still growing, so
 * it costs about the size of the smaller pieces, or of the shortest way round the unit.
 */
final class LocalConnectivity {
  private final Neighbours graph;
  private final int[] districtOf;

  /** The searches that have met, and for each root how many of its units are in the queue. */
  private final UnionFind met;

  private final int[] queued;
  private final int[] searchOf;
  private final long[] visitedIn;
  private final int[] queue;
  private long query;

  /** Reads the caller's array of districts as it changes. */
  LocalConnectivity(Neighbours graph, int[] districtOf) {
    this.graph = graph;
    this.districtOf = districtOf;
    met = new UnionFind(graph.units());
    queued = new int[graph.units()];
    searchOf = new int[graph.units()];
    visitedIn = new long[graph.units()];
    queue = new int[graph.units()];
  }

  /** One if the district touches the unit, and zero if not. */
  int anyTouching(int unit, int district) {
    return Math.min(1, startSearches(unit, district));
  }

  /** The unit itself must not be in the district. */
  int piecesTouching(int unit, int district) {
    int searches = startSearches(unit, district);
    met.reset(searches);
    int separate = searches;
    int finished = 0;
    for (int head = 0, tail = searches; separate - finished > 1; head++) {
      int visited = queue[head];
      int search = met.find(searchOf[visited]);
      for (int i = 0; i < graph.degree(visited); i++) {
        int next = graph.neighbour(visited, i);
        if (districtOf[next] != district) {
          continue;
        }
        if (visitedIn[next] != query) {
          visitedIn[next] = query;
          searchOf[next] = search;
          queued[search]++;
          queue[tail++] = next;
        } else {
          int other = met.find(searchOf[next]);
          if (met.attach(other, search)) {
            queued[search] += queued[other];
            separate--;
          }
        }
      }
      finished += --queued[search] == 0 ? 1 : 0;
    }
    return separate;
  }

  private int startSearches(int unit, int district) {
    query++;
    int searches = 0;
    for (int i = 0; i < graph.degree(unit); i++) {
      int next = graph.neighbour(unit, i);
      if (districtOf[next] == district) {
        visitedIn[next] = query;
        searchOf[next] = searches;
        queued[searches] = 1;
        queue[searches++] = next;
      }
    }
    return searches;
  }
}
