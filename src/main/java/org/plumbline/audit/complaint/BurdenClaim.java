package org.plumbline.audit.complaint;

import org.plumbline.criteria.ComplaintFigure;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.model.Message;
import org.plumbline.model.Study;

/** Says how many of a group are moved, and where they go, since a move is not always a loss. */
public record BurdenClaim(Study study, String group, PlanChange.GroupChange change) {
  public Message message() {
    String kind = study.kind().key();
    Message moved =
        Message.of(
            change.ratio().isPresent() ? "claim.burden.moved" : "claim.burden.alone",
            group,
            Message.of("seating.people." + kind),
            ComplaintFigure.Format.SHARE.of(change.moved()),
            change.people(),
            share(change.othersMoved()));
    if (change.toHigherValue().isPresent()) {
      return Message.of(
          "claim.burden.values",
          moved,
          Message.of("seating.sites." + kind),
          change.toHigherValue().getAsDouble() * change.members(),
          change.toLowerValue().orElseThrow() * change.members());
    }
    if (change.meanFundingBefore().isPresent()) {
      return Message.of(
          "claim.burden.funding",
          moved,
          group,
          Message.of("seating.people." + kind),
          ComplaintFigure.Format.AMOUNT.of(change.meanFundingBefore().getAsDouble()),
          ComplaintFigure.Format.AMOUNT.of(change.meanFundingAfter().orElseThrow()));
    }
    return moved;
  }

  /** Some must not be rounded to none. */
  private static Message share(double share) {
    return share < 0.0005 ? Message.of("claim.burden.few") : ComplaintFigure.Format.SHARE.of(share);
  }
}
