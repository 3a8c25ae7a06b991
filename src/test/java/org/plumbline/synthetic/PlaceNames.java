package org.plumbline.synthetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Names made of two halves, such as Ashford and Larkmoor. */
final class PlaceNames {
  private static final List<String> HEADS =
      List.of(
          ("Alder Ash Birch Bram Cedar Clay Crane Elm Fern Fox Glen Hart Hazel Heron Iron Kiln Lark"
                  + " Linden Maple Mill Oak Otter Pine Reed Rush Stone Thorn Wick Willow Wren")
              .split(" ", -1));
  private static final List<String> TAILS =
      List.of(
          "bank brook bury croft dale field ford gate haven hurst moor stead view wood"
              .split(" ", -1));

  /** How many distinct names there are. */
  static final int MOST = HEADS.size() * TAILS.size();

  private PlaceNames() {}

  /** No first half is used again until all have been. */
  static List<String> draw(int count, Random random) {
    List<String> heads = new ArrayList<>(HEADS);
    Collections.shuffle(heads, random);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                heads.get(i % heads.size())
                    + TAILS.get((i % heads.size() * 5 + i / heads.size()) % TAILS.size()))
        .toList();
  }

  /** Names each block after its locality, with a running number. */
  static List<String> ofBlocks(int[] localityOf, List<String> localities) {
    int[] counted = new int[localities.size()];
    List<String> names = new ArrayList<>();
    for (int locality : localityOf) {
      counted[locality]++;
      names.add(localities.get(locality) + " " + counted[locality]);
    }
    return names;
  }
}
