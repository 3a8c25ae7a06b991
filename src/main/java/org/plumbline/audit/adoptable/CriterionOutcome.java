package org.plumbline.audit.adoptable;

import java.util.Optional;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.search.Goal;
import org.plumbline.search.Search;

/**
 * What came of searching for one criterion's plan.
 *
 * @param goal the criterion's goal as its search refined it, if it has one
 * @param found the search's result behind the attempt; absent when there is no plan
 * @param gain how much the plan improves the figure; zero when there is no plan
 */
record CriterionOutcome(
    PlanComparison comparison,
    Optional<Goal> goal,
    PlanAttempt attempt,
    Optional<Search.Result> found,
    double gain) {}
