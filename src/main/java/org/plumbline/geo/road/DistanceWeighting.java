package org.plumbline.geo.road;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;

/** Weighs a road by its length in metres, in the directions in which it is open. */
record DistanceWeighting(BooleanEncodedValue open) implements Weighting {
  boolean allows(EdgeIteratorState edge, boolean reverse) {
    return reverse ? edge.getReverse(open) : edge.get(open);
  }

  @Override
  public double calcEdgeWeight(EdgeIteratorState edge, boolean reverse) {
    return allows(edge, reverse) ? edge.getDistance() : Double.POSITIVE_INFINITY;
  }

  @Override
  public double calcMinWeightPerDistance() {
    return 1;
  }

  @Override
  public long calcEdgeMillis(EdgeIteratorState edge, boolean reverse) {
    return 0;
  }

  @Override
  public double calcTurnWeight(int inEdge, int viaNode, int outEdge) {
    return 0;
  }

  @Override
  public long calcTurnMillis(int inEdge, int viaNode, int outEdge) {
    return 0;
  }

  @Override
  public boolean hasTurnCosts() {
    return false;
  }

  @Override
  public String getName() {
    return "shortest";
  }
}
