package org.plumbline.report.map;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.plumbline.report.map.theme.Colouring;

/**
 * What a map shows. Its terms are those of the address bar, which {@code view.js} reads. They name
 * things by id, so that a link survives a change in their order.
 */
public final class MapView {
  /** The terms of an address, in the order they are written. */
  public enum Term {
    PLAN,
    VS,
    COLOUR,
    LEVEL,
    DISTRICT,
    UNIT,
    GROUP,
    TRADE
  }

  private final Map<Term, List<String>> terms;

  private MapView(Map<Term, List<String>> terms) {
    this.terms = terms;
  }

  public static MapView of(String planId) {
    return new MapView(Map.of()).with(Term.PLAN, List.of(planId));
  }

  /** Highlights the units that the other plan places otherwise. */
  public MapView comparedWith(String planId) {
    return with(Term.VS, List.of(planId));
  }

  public MapView colouredBy(Colouring colouring) {
    return with(Term.COLOUR, List.of(colouring.key()));
  }

  public MapView colouredByGroup(String group) {
    return with(Term.COLOUR, List.of(Colouring.GROUP.key(group)));
  }

  public MapView colouredByStrongest(String side) {
    return with(Term.COLOUR, List.of(Colouring.STRONGEST.key(side)));
  }

  /**
   * Colours whole districts even where each unit has a figure of its own, as static maps always do.
   */
  public MapView byDistrict() {
    // The level is that of the colours, and the page drops it from an address that has none.
    return one(Term.COLOUR).isEmpty() ? this : with(Term.LEVEL, List.of("district"));
  }

  public MapView selectingDistricts(List<String> ids) {
    return with(Term.DISTRICT, ids);
  }

  public MapView selectingUnit(String id) {
    return with(Term.UNIT, List.of(id));
  }

  /** Outlines a deviating group, by its place in the plan's finding. */
  public MapView outlining(int group) {
    return with(Term.GROUP, List.of(Integer.toString(group)));
  }

  /** Draws the moves of group {@code from} in its trade with group {@code to}. */
  public MapView trade(String from, String to) {
    return with(Term.TRADE, List.of(from, to));
  }

  /** The fragment that opens the report at this view. */
  public String href() {
    List<String> pairs = new ArrayList<>();
    for (Term term : Term.values()) {
      String name = term.name().toLowerCase(Locale.ROOT);
      for (String value : all(term)) {
        pairs.add(name + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8));
      }
    }
    return "#map?" + String.join("&", pairs);
  }

  public List<String> all(Term term) {
    return terms.getOrDefault(term, List.of());
  }

  public Optional<String> one(Term term) {
    return all(term).stream().findFirst();
  }

  private MapView with(Term term, List<String> values) {
    Map<Term, List<String>> changed = new HashMap<>(terms);
    changed.put(term, List.copyOf(values));
    return new MapView(changed);
  }
}
