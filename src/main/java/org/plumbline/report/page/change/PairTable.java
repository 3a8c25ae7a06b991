package org.plumbline.report.page.change;

import java.util.List;
import org.plumbline.audit.board.PairingDetails;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Tabulates the pairs of schools that would share a zone. */
public final class PairTable {
  /** A longer table is folded. */
  private static final int FEW = 6;

  private PairTable() {}

  public static List<Block> of(AuditView view, List<PairingDetails.Pair> pairs) {
    Words words = view.words();
    Table.Builder<PairingDetails.Pair> table =
        Table.of(words.say("plan.pairing.table"), pairs)
            .text(
                words.say("plan.pairing.first"),
                pair -> part(view, pair.first(), pair.firstShare()))
            .text(
                words.say("plan.pairing.second"),
                pair -> part(view, pair.second(), 1 - pair.firstShare()))
            .number(
                words.say("movers.column.moved"),
                words,
                NumberStyle.COUNT,
                PairingDetails.Pair::moved);
    BeforeAndAfter.add(
        table,
        words,
        words.say("companion.travel"),
        NumberStyle.TRAVEL,
        PairingDetails.Pair::travelBefore,
        PairingDetails.Pair::travelAfter);
    List<Block> blocks = List.of(table.build());
    return pairs.size() <= FEW
        ? blocks
        : view.newBlocks().fold(words.say("plan.pairing.all", pairs.size()), blocks).blocks();
  }

  private static String part(AuditView view, String school, double share) {
    return view.say("plan.pairing.part", view.districtName(school), view.words().percent(share));
  }
}
