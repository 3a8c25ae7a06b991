package org.plumbline.report.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Neighbours;
import org.plumbline.report.map.ground.DistrictPair;

/**
 * Gives each district one colour for all plans, unlike that of any district that touches it in any
 * plan that keeps units whole.
 *
 * <p>It is greedy, the most hemmed-in district first. Where the palette runs out it goes on to
 * further hues, so neighbours always differ, if less plainly.
 */
final class DistrictColours {
  private DistrictColours() {}

  /** The colours by {@link Plate#identity}. */
  static List<String> of(Neighbours touching, List<Plate> plates) {
    int identities =
        1
            + plates.stream()
                .flatMapToInt(plate -> IntStream.range(0, plate.districts()).map(plate::identity))
                .max()
                .orElse(0);
    List<Set<Integer>> rivals =
        Stream.<Set<Integer>>generate(HashSet::new).limit(identities).toList();
    for (Plate plate : plates) {
      if (plate.keepsUnitsWhole()) {
        for (DistrictPair pair : DistrictPair.touching(touching, plate.main())) {
          rivals.get(plate.identity(pair.first())).add(plate.identity(pair.second()));
          rivals.get(plate.identity(pair.second())).add(plate.identity(pair.first()));
        }
      }
    }
    return Arrays.stream(assign(rivals)).mapToObj(Palette::district).toList();
  }

  private static int[] assign(List<Set<Integer>> rivals) {
    int[] colours = new int[rivals.size()];
    Arrays.fill(colours, -1);
    int[] uses = new int[Palette.DISTINCT_DISTRICTS];
    List<Integer> order =
        IntStream.range(0, colours.length)
            .boxed()
            .sorted(Comparator.comparingInt(each -> -rivals.get(each).size()))
            .toList();
    for (int district : order) {
      BitSet taken = new BitSet();
      rivals.get(district).stream()
          .filter(rival -> colours[rival] >= 0)
          .forEach(rival -> taken.set(colours[rival]));
      int colour =
          IntStream.range(0, uses.length)
              .filter(each -> !taken.get(each))
              .boxed()
              .min(Comparator.comparingInt(each -> uses[each]))
              .orElseGet(() -> taken.nextClearBit(uses.length));
      colours[district] = colour;
      if (colour < uses.length) {
        uses[colour]++;
      }
    }
    return colours;
  }
}
