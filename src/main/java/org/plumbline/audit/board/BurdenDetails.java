package org.plumbline.audit.board;

import java.util.List;
import org.plumbline.criteria.PlanDetails;
import org.plumbline.model.Message;

/**
 * What {@code better-burden} does in place of the audited plan. Shares are moved from the baseline.
 *
 * @param auditedGroup the group with the largest share moved under the audited plan
 * @param group the same under this plan, whose share is {@code moved}
 * @param keptOpen the ids of the sites that the audited plan closes and this one does not
 * @param closedInstead those that this one closes and the audited plan does not
 * @param limits its limits, which replace the usual ones
 */
public record BurdenDetails(
    String auditedGroup,
    double auditedMoved,
    String group,
    double moved,
    List<String> keptOpen,
    List<String> closedInstead,
    List<Message> limits)
    implements PlanDetails {}
