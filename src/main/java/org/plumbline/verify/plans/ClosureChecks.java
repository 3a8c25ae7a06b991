package org.plumbline.verify.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.GroupColumn;
import org.plumbline.verify.recount.Recount;

/** Where the audited plan's list of closures stands among all lists of as many closable sites. */
public final class ClosureChecks {
  private static final int MOST_LISTS = 50_000;
  private static final double TIE = 1e-9;
  private static final List<String> SPREAD = List.of("p5", "p25", "median", "p75", "p95");
  private static final int[] PERCENTS = {5, 25, 50, 75, 95};

  private final Recount baseline;
  private final int[] closed;
  private final int[] pool;

  /** By site of the baseline: the members of all groups. */
  private final double[] members;

  public ClosureChecks(AuditUnderReview audit) {
    baseline = audit.baseline();
    closed = baseline.districts().filter(site -> audit.audited().unitsOf(site).isEmpty()).toArray();
    pool =
        baseline
            .districts()
            .filter(audit.study.settings().alternatives().closable()::contains)
            .toArray();
    members = Arrays.stream(baseline.members).mapToDouble(Recount::sum).toArray();
  }

  public void check(PublishedFigures root) {
    PublishedFigures closures = root.at("closures").under("closures");
    if (pool.length <= closed.length || sum(closed, members) == 0 || sum(pool, members) == 0) {
      closures.require(!root.has("closures"), "is there, though there are no lists to compare");
      return;
    }
    closures.expect("closed", closed.length);
    closures.expect("pool", pool.length);
    closures.expect(
        "closed_outside_pool",
        (double) Arrays.stream(closed).filter(site -> Arrays.binarySearch(pool, site) < 0).count());
    Optional<List<int[]>> lists = everyList();
    closures.expect("exact", lists.isPresent());
    lists.ifPresentOrElse(all -> closures.expect("lists", all.size()), () -> sampleSize(closures));
    List<GroupColumn> groups = GroupColumn.of(baseline.units);
    closures.at("by_group").expectNames(groups.stream().map(GroupColumn::name));
    for (GroupColumn group : groups) {
      PublishedFigures standing = closures.at("by_group").at(group.name());
      ToDoubleFunction<int[]> share = shareOf(group);
      double own = share.applyAsDouble(closed);
      standing.expect("share_of_displaced", own);
      lists.ifPresentOrElse(
          all -> exactly(standing, own, all.stream().mapToDouble(share).sorted().toArray()),
          () -> sampled(standing, own));
    }
  }

  /** Those that displace someone. Empty where there are so many lists that they are sampled. */
  private Optional<List<int[]>> everyList() {
    List<int[]> lists = new ArrayList<>();
    int[] places = IntStream.range(0, closed.length).toArray();
    for (int counted = 0; counted < MOST_LISTS; counted++) {
      int[] list = Arrays.stream(places).map(place -> pool[place]).toArray();
      if (sum(list, members) > 0) {
        lists.add(list);
      }
      if (!advance(places)) {
        return Optional.of(lists);
      }
    }
    return Optional.empty();
  }

  /** Steps to the next combination in lexicographic order, if there is one. */
  private boolean advance(int[] places) {
    for (int i = places.length - 1; i >= 0; i--) {
      if (places[i] < pool.length - places.length + i) {
        places[i]++;
        for (int later = i + 1; later < places.length; later++) {
          places[later] = places[later - 1] + 1;
        }
        return true;
      }
    }
    return false;
  }

  private void sampleSize(PublishedFigures closures) {
    if (Arrays.stream(pool).filter(site -> members[site] == 0).count() < closed.length) {
      closures.expect("lists", MOST_LISTS);
    } else {
      closures.require(
          closures.number("lists") >= 1 && closures.number("lists") <= MOST_LISTS,
          "does not have a sample's number of lists");
    }
  }

  private ToDoubleFunction<int[]> shareOf(GroupColumn group) {
    double[] own =
        IntStream.range(0, members.length)
            .mapToDouble(
                site -> group.in(baseline.unitsOf(site).stream().mapToInt(Integer::intValue)))
            .toArray();
    double[] whole = group.isSubgroup() ? baseline.people : members;
    return list -> PublishedFigures.finite(sum(list, own) / sum(list, whole)).orElse(0);
  }

  private static void exactly(PublishedFigures standing, double own, double[] ascending) {
    for (int i = 0; i < PERCENTS.length; i++) {
      standing
          .at("spread")
          .expect(
              SPREAD.get(i),
              ascending[(int) Math.ceil(PERCENTS[i] * ascending.length / 100.0) - 1]);
    }
    standing.expect(
        "share_above",
        (double) Arrays.stream(ascending).filter(share -> share > own + TIE).count()
            / ascending.length);
  }

  /** Only the rerun draws the same sample, but its figures must agree with each other. */
  private static void sampled(PublishedFigures standing, double own) {
    double above = standing.number("share_above");
    boolean agree = above >= 0 && above <= 1;
    double previous = 0;
    for (int i = 0; i < PERCENTS.length; i++) {
      double percentile = standing.at("spread").number(SPREAD.get(i));
      double rest = 1 - PERCENTS[i] / 100.0;
      agree &=
          percentile >= previous
              && (percentile > own + TIE
                  ? PublishedFigures.atMost(rest, above)
                  : PublishedFigures.atMost(above, rest));
      previous = percentile;
    }
    standing.require(agree, "has a spread and a share_above that no sample could give");
  }

  private static double sum(int[] sites, double[] bySite) {
    return Arrays.stream(sites).mapToDouble(site -> bySite[site]).sum();
  }
}
