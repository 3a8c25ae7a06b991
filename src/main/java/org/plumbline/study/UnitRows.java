package org.plumbline.study;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The study's units as rows of its files, each with an id of its own. */
record UnitRows(Rows rows, IdIndex index) {

  /** {@code everyId} includes the ids of rows that were left out. */
  static UnitRows of(Rows rows, List<String> ids, List<String> everyId) {
    Set<String> leftOut = new HashSet<>();
    if (everyId.size() > ids.size()) {
      leftOut.addAll(everyId);
      ids.forEach(leftOut::remove);
    }
    return new UnitRows(rows, new IdIndex(ids, leftOut));
  }

  int count() {
    return rows.count();
  }

  List<String> ids() {
    return index.ids();
  }

  List<String> ids(IntPredicate chosen) {
    return IntStream.range(0, count()).filter(chosen).mapToObj(ids()::get).toList();
  }

  String file() {
    return rows.table().name();
  }

  UnitRows keep(IntPredicate wanted) {
    return of(
        rows.keep(wanted),
        ids(wanted),
        Stream.concat(ids().stream(), index.leftOut().stream()).toList());
  }
}
