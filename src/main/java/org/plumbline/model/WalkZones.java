package org.plumbline.model;

import java.util.BitSet;
import java.util.List;

/** Which units have their point in each site's walk zone. Zones may overlap. */
public final class WalkZones {
  private final List<BitSet> unitsBySite;

  /** A site past the end of the list has no walk zone. */
  public WalkZones(List<BitSet> unitsBySite) {
    this.unitsBySite = List.copyOf(unitsBySite);
  }

  /** False for {@link Assignment#UNASSIGNED}. */
  public boolean contains(int unit, int site) {
    return site >= 0 && site < unitsBySite.size() && unitsBySite.get(site).get(unit);
  }
}
