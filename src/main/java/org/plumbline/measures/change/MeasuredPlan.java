package org.plumbline.measures.change;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.measures.Measures;
import org.plumbline.model.Allocation;
import org.plumbline.model.Site;

/** A plan, with the value and the funding per person of each of its districts. */
public final class MeasuredPlan {
  private final Allocation allocation;
  private final List<Site> sites;
  private final double[] funding;
  private final BitSet used = new BitSet();

  /** {@code sites} are what the allocation's district indices refer to. */
  public MeasuredPlan(Allocation allocation, List<Site> sites, Measures measures) {
    this.allocation = allocation;
    this.sites = sites;
    Map<String, DistrictMeasures> byId =
        measures.byDistrict().stream().collect(Collectors.toMap(DistrictMeasures::id, row -> row));
    funding = new double[sites.size()];
    for (int district = 0; district < funding.length; district++) {
      DistrictMeasures row = byId.get(id(district));
      used.set(district, row != null);
      funding[district] = row == null ? Double.NaN : row.fundingPerPerson().orElse(Double.NaN);
    }
  }

  Allocation allocation() {
    return allocation;
  }

  IntStream districts() {
    return used.stream();
  }

  String id(int district) {
    return sites.get(district).id();
  }

  /** NaN where there is none, as for {@link #funding}. */
  double value(int district) {
    return sites.get(district).value().orElse(Double.NaN);
  }

  double funding(int district) {
    return funding[district];
  }
}
