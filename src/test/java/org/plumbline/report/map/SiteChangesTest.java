package org.plumbline.report.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Scope;
import org.plumbline.model.Study;
import org.plumbline.report.map.geometry.MapGeometry;
import org.plumbline.report.map.layer.MapModel;
import org.plumbline.report.map.layer.SiteChanges;
import org.plumbline.report.map.theme.Palette;

class SiteChangesTest {
  @Test
  void theSiteThatRivertonsProposalClosesIsMarkedWhereThatPlanIsShown() {
    Study study = Plumbline.read(Path.of("inputs/riverton/audit.yaml"));
    Audit audit = Plumbline.audit(study, new Scope(Set.of("parity"), false, false));
    MapModel model =
        new MapModel(audit, MapGeometry.of(study), new MapWords(study.kind(), Locale.ROOT));
    List<Integer> unused =
        Arrays.stream(study.baseline().assignment().districts())
            .filter(site -> Arrays.binarySearch(study.audited().assignment().districts(), site) < 0)
            .boxed()
            .toList();
    MapMarkup markup = new MapMarkup(model);

    assertThat(SiteChanges.of(model, model.audited).closed()).isNotEmpty().isEqualTo(unused);
    assertThat(markup.figure(MapView.of(study.audited().id())))
        .contains("Closes under", Palette.CLOSED)
        .contains(">" + model.shortNames.get(unused.get(0)) + "</text>");
    assertThat(markup.figure(MapView.of(study.baseline().id())))
        .doesNotContain("Closes under", Palette.CLOSED);
    assertThat(markup.figure(MapView.of(study.baseline().id()).comparedWith(study.audited().id())))
        .contains("Closes under", Palette.CLOSED);
  }
}
