package org.plumbline.measures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Message;

/** One plan's election result, and which of the two-party figures are defined for it. */
public final class Election {
  private static final String EFFICIENCY_GAP = "efficiency_gap";
  private static final String MEAN_MEDIAN = "mean_median";
  private static final String PARTISAN_BIAS = "partisan_bias";
  private static final String DECLINATION = "declination";

  private final List<String> parties;
  private final List<double[]> votes;
  private final int[] seats;

  /** Takes two parties or more, and each district's votes by party. */
  public Election(List<String> parties, List<double[]> votes) {
    this.parties = parties;
    this.votes = votes;
    seats = new int[parties.size()];
    votes.forEach(district -> winner(district).ifPresent(party -> seats[party]++));
  }

  /** The party with most votes, a tie going to the first listed. Absent when nobody voted. */
  public static OptionalInt winner(double[] votes) {
    int leader = 0;
    for (int party = 1; party < votes.length; party++) {
      if (votes[party] > votes[leader]) {
        leader = party;
      }
    }
    return votes.length > 0 && votes[leader] > 0 ? OptionalInt.of(leader) : OptionalInt.empty();
  }

  public int seats(int party) {
    return seats[party];
  }

  /**
   * The first two parties' votes, in the districts where either has any; absent if there are none.
   */
  public Optional<TwoPartyVote> twoPartyVote() {
    List<double[]> contested =
        votes.stream().filter(district -> district[0] + district[1] > 0).toList();
    return contested.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new TwoPartyVote(
                contested.stream().mapToDouble(district -> district[0]).toArray(),
                contested.stream().mapToDouble(district -> district[1]).toArray()));
  }

  /** The first party, beyond the first two, that wins a district. */
  public Optional<String> thirdWinner() {
    return IntStream.range(2, seats.length)
        .filter(party -> seats[party] > 0)
        .mapToObj(parties::get)
        .findFirst();
  }

  /** Absent when neither of the first two parties has a vote. */
  Optional<Partisan> summarise() {
    return twoPartyVote().map(this::summarise);
  }

  private Partisan summarise(TwoPartyVote twoPartyVote) {
    Map<String, Integer> seatsWon = new LinkedHashMap<>();
    for (int party = 0; party < seats.length; party++) {
      seatsWon.put(parties.get(party), seats[party]);
    }
    Map<String, Message> withheld = withheld(twoPartyVote);
    return new Partisan(
        seatsWon,
        twoPartyVote.voteShare(),
        unless(withheld.containsKey(EFFICIENCY_GAP), twoPartyVote.efficiencyGap()),
        unless(withheld.containsKey(MEAN_MEDIAN), twoPartyVote.meanMedian()),
        unless(withheld.containsKey(PARTISAN_BIAS), twoPartyVote.partisanBias()),
        withheld.containsKey(DECLINATION) ? OptionalDouble.empty() : twoPartyVote.declination(),
        thirdWinner().isPresent() ? List.of() : twoPartyVote.seatsVotes(),
        withheld);
  }

  private Map<String, Message> withheld(TwoPartyVote twoPartyVote) {
    Map<String, Message> withheld = new LinkedHashMap<>();
    Optional<String> third = thirdWinner();
    if (third.isPresent()) {
      Message reason =
          Message.of("measures.third-party", parties.get(0), parties.get(1), third.get());
      Stream.of(EFFICIENCY_GAP, MEAN_MEDIAN, PARTISAN_BIAS, DECLINATION, "seats_votes")
          .forEach(figure -> withheld.put(figure, reason));
      return withheld;
    }
    if (twoPartyVote.districts() < 2) {
      Message reason = Message.of("measures.one-district");
      Stream.of(EFFICIENCY_GAP, MEAN_MEDIAN, PARTISAN_BIAS, DECLINATION)
          .forEach(figure -> withheld.put(figure, reason));
      return withheld;
    }
    if (twoPartyVote.districts() == 2) {
      withheld.put(MEAN_MEDIAN, Message.of("measures.two-districts"));
    }
    if (twoPartyVote.declination().isEmpty()) {
      withheld.put(DECLINATION, Message.of("measures.sweep", parties.get(seats[0] > 0 ? 0 : 1)));
    }
    return withheld;
  }

  private static OptionalDouble unless(boolean withheld, double figure) {
    return withheld ? OptionalDouble.empty() : OptionalDouble.of(figure);
  }
}
