package org.plumbline.measures;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.plumbline.model.Message;

/**
 * How a plan turns votes into seats. A positive figure favours the first party listed.
 *
 * @param voteShare the first party's share of the first two parties' votes
 * @param withheld why each absent figure means nothing here, by the figure's name in JSON
 */
public record Partisan(
    Map<String, Integer> seatsWon,
    double voteShare,
    OptionalDouble efficiencyGap,
    OptionalDouble meanMedian,
    OptionalDouble partisanBias,
    OptionalDouble declination,
    List<SeatsAtVotes> seatsVotes,
    Map<String, Message> withheld) {

  /** Under uniform swing, the first party has this many seats from this share of the votes up. */
  public record SeatsAtVotes(double votes, int seats) {}
}
