package org.plumbline.report.page.view;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.plumbline.audit.Audit;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.Study;
import org.plumbline.report.map.AuditMaps;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.text.Words;

/** An audit, with the words and maps that present it. */
public final class AuditView {
  private final Audit audit;
  private final Words words;
  private final AuditMaps maps;
  private final Map<String, String> districtNames = new HashMap<>();

  public AuditView(Audit audit, Locale language) {
    this(audit, language, AuditMaps.of(audit, language));
  }

  /** A view serves one thread, but several may share the maps. */
  public AuditView(Audit audit, Locale language, AuditMaps maps) {
    this.audit = audit;
    words = Words.of(audit.study(), language);
    this.maps = maps;
    audit.study().sites().forEach(site -> districtNames.put(site.id(), site.name()));
  }

  public Audit audit() {
    return audit;
  }

  public Study study() {
    return audit.study();
  }

  public Words words() {
    return words;
  }

  public AuditMaps maps() {
    return maps;
  }

  public String say(String key, Object... arguments) {
    return words.say(key, arguments);
  }

  public BlockListBuilder newBlocks() {
    return new BlockListBuilder(words);
  }

  public PlanAudit audited() {
    return audit.audited();
  }

  public boolean isAudited(PlanAudit plan) {
    return plan.id().equals(study().audited().id());
  }

  /** Absent when the audited plan is itself the first. */
  public Optional<PlanAudit> baseline() {
    return Optional.of(audit.baseline()).filter(plan -> !isAudited(plan));
  }

  public List<PlanAudit> plans(PlanKind... kinds) {
    return audit.plans().stream().filter(plan -> List.of(kinds).contains(plan.kind())).toList();
  }

  /** Whether it is a given plan in which Plumbline chose some unit's site. */
  public boolean isPartlyDrawn(PlanAudit plan) {
    return study().plans().stream()
        .filter(given -> given.id().equals(plan.id()))
        .flatMap(given -> given.drawn().stream())
        .anyMatch(drawn -> !drawn.units().isEmpty());
  }

  private String withDrawnMark(PlanAudit plan, String name) {
    return isPartlyDrawn(plan) ? say("report.plan.drawn", name) : name;
  }

  /** A plan that sorts people by group, or that Plumbline partly drew, says so when named. */
  public String title(PlanAudit plan) {
    return plan.allocation() instanceof GroupAllocation
        ? say("report.plan.evidence", plan.title())
        : withDrawnMark(plan, words.say(plan.title()));
  }

  /** The title in a list of plans, where the audited one must stand out. */
  public String markedTitle(PlanAudit plan) {
    return isAudited(plan) ? say("report.plan.audited", title(plan)) : title(plan);
  }

  /** A name that is only a number or a code, as most electoral districts have, gets its noun. */
  public String districtName(String id) {
    String name = districtNames.getOrDefault(id, id);
    return isCode(name) ? say("report.district.numbered", name) : name;
  }

  /** A list of districts' names, in which numbers share one noun: "Districts 2, 7 and 5". */
  public String districtNames(List<String> ids, int most) {
    List<String> names = ids.stream().map(id -> districtNames.getOrDefault(id, id)).toList();
    return names.size() > 1 && names.stream().allMatch(AuditView::isCode)
        ? say("report.district.numbers", words.list(names, most))
        : words.list(ids.stream().map(this::districtName).toList(), most);
  }

  private static boolean isCode(String name) {
    return name.codePoints().noneMatch(Character::isLetter);
  }

  public String quoted(PlanAudit plan) {
    return withDrawnMark(plan, say("report.quoted", plan.title()));
  }

  public MapView auditedMap() {
    return MapView.of(audited().id());
  }

  /** A still map, or nothing when the study has no map. */
  public List<Block> picture(MapView view) {
    return maps.isDrawn() ? List.of(new Block.Picture(maps.picture(view))) : List.of();
  }

  /** A link that stands by itself, or none when the study has no map. */
  public List<Cell> mapLink(String text, MapView view) {
    return maps.isDrawn() ? List.of(Cell.link(text, view.href()).toned("map-link", "")) : List.of();
  }

  /** A name that also leads to the map, where there is one. */
  public Cell onMap(String name, MapView view) {
    return maps.isDrawn() ? Cell.link(name, view.href()).toned("map-link-text", "") : Cell.of(name);
  }

  public Cell district(String id, MapView view) {
    return onMap(districtName(id), view.selectingDistricts(List.of(id)));
  }
}
