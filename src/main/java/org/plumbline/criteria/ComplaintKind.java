package org.plumbline.criteria;

import org.plumbline.model.Message;

/**
 * What a complaint is about: a criterion, or a subject that belongs to no criterion.
 *
 * @param id starts the complaint's id, and names its presenter and its checks
 * @param bundle the message bundle that holds its warnings, and its part of the bundle {@code
 *     claim}
 */
public record ComplaintKind(String id, String bundle) {
  /** A figure under the remedy shares its label. {@code funded} says whether amounts are money. */
  public Message label(ComplaintFigure figure, boolean funded) {
    return Message.of(
        "claim." + bundle + ".figure." + figure.withoutRemedy().orElse(figure).key(),
        funded ? "funding" : "value");
  }

  /** Whether the message is from this kind's bundle. */
  public boolean owns(Message message) {
    return message.key().startsWith(bundle + ".");
  }
}
