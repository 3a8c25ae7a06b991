package org.plumbline.report.page.opening;

import java.util.List;

/**
 * All that could be said in answer to one question.
 *
 * @param anchor the part of the report that bears it out
 */
record Draft(Question question, String anchor, List<Statement> statements) {
  static Draft of(Question question, String anchor, Statement... statements) {
    return new Draft(question, anchor, List.of(statements));
  }
}
