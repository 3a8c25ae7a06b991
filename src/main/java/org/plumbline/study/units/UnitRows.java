package org.plumbline.study.units;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.study.rows.IdIndex;
import org.plumbline.study.rows.JoinedRows;

/** The study's units as rows of its files, each with an id of its own. */
public record UnitRows(JoinedRows rows, IdIndex index) {

  /** {@code everyId} includes the ids of rows that were left out. */
  static UnitRows of(JoinedRows rows, List<String> ids, List<String> everyId) {
    Set<String> leftOut = new HashSet<>();
    if (everyId.size() > ids.size()) {
      leftOut.addAll(everyId);
      ids.forEach(leftOut::remove);
    }
    return new UnitRows(rows, new IdIndex(ids, leftOut));
  }

  public int count() {
    return rows.count();
  }

  public List<String> ids() {
    return index.ids();
  }

  public List<String> ids(IntPredicate chosen) {
    return IntStream.range(0, count()).filter(chosen).mapToObj(ids()::get).toList();
  }

  public String file() {
    return rows.table().name();
  }

  UnitRows keep(IntPredicate wanted) {
    return of(
        rows.keep(wanted),
        ids(wanted),
        Stream.concat(ids().stream(), index.leftOut().stream()).toList());
  }
}
