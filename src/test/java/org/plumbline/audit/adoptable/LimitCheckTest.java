package org.plumbline.audit.adoptable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Assignment;
import org.plumbline.model.StudyKind;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;

/**
 * Each limit, broken alone, on this map.
 *
 * <pre>
 * 0 0 0 1 1 1
 * 0 0 0 1 1 1
 * 0 0 0 1 1 1
 * 0 0 0 1 1 1
 * </pre>
 */
class LimitCheckTest {
  private static final int[] HOME = IntStream.range(0, 24).map(unit -> unit % 6 / 3).toArray();

  private static TestStudy study() {
    return TestStudy.assigning(HOME).grid(6).with(anyShapes());
  }

  /** Both districts are as compact as they can be, so the limits on shape would refuse any move. */
  private static Leeway anyShapes() {
    return Leeway.moving(1).anyShapes();
  }

  private static Assignment flipping(int... units) {
    int[] plan = HOME.clone();
    Arrays.stream(units).forEach(unit -> plan[unit] = 1 - plan[unit]);
    return new Assignment(plan);
  }

  private static List<String> breaches(TestStudy study, double maxMoved, int... flipped) {
    return new LimitCheck(study.context()).breaches(flipping(flipped), maxMoved);
  }

  /** Every trip to the own site is 2, but for unit 2's; every other is 3, but for unit 20's. */
  private static double[][] trips() {
    double[][] trips =
        Arrays.stream(HOME)
            .mapToObj(home -> new double[] {2 + home, 3 - home})
            .toArray(double[][]::new);
    trips[2][0] = 1;
    trips[20][1] = 9;
    return trips;
  }

  @Test
  void passesAPlanThatSitsExactlyAtItsLimits() {
    assertThat(breaches(study().capacities(12, 15), 3 / 24.0, 2, 8, 14)).isEmpty();
  }

  @Test
  void catchesTooManyMoved() {
    double[] people = new double[24];
    Arrays.fill(people, 1);
    people[2] = 3;
    people[8] = 0;
    people[14] = 0;
    people[20] = 0;

    assertThat(breaches(study().kind(StudyKind.FUNDING).people(people), 0.1, 2))
        .containsExactly("people moved");
    assertThat(breaches(study().kind(StudyKind.FUNDING).people(people), 0.1, 8, 14, 20))
        .containsExactly("units moved");
  }

  @Test
  void catchesShapes() {
    assertThat(breaches(study().kind(StudyKind.FUNDING), 1, 0)).containsExactly("pieces");
    assertThat(breaches(study(), 1, 8)).containsExactly("cut edges");
  }

  @Test
  void catchesSizes() {
    assertThat(breaches(study().with(anyShapes().sizeChange(0.25)), 1, 2, 8, 14, 20))
        .containsExactly("size-change");
    assertThat(breaches(study().capacities(12, 12.5), 1, 2)).containsExactly("seats");
    assertThat(breaches(study().kind(StudyKind.ELECTIONS), 1, 2)).containsExactly("equal size");
    assertThat(breaches(study().with(anyShapes().minUnits(12)), 1, 2)).containsExactly("min-units");
    assertThat(breaches(study().with(anyShapes().maxUnits(12)), 1, 2)).containsExactly("max-units");
  }

  @Test
  void allowsALimitThatIsAlreadyBrokenToStaySo() {
    assertThat(breaches(study().capacities(5, 5).with(anyShapes().minUnits(20).maxUnits(3)), 1))
        .isEmpty();
  }

  @Test
  void catchesUnitsThatMayNotGoThere() {
    assertThat(breaches(study().with(anyShapes().keep(2)), 1, 2)).containsExactly("keep");
    assertThat(breaches(study().travel(trips()).reach(3), 1, 2)).containsExactly("nearest unit");
    assertThat(breaches(study().travel(trips()).reach(3), 1, 20)).containsExactly("reach");
  }

  @Test
  void catchesLongerTravel() {
    LimitCheck check = new LimitCheck(study().travel(trips()).context());

    assertThat(check.keepsTravel(flipping(2), 0.05)).isTrue();
    assertThat(check.keepsTravel(flipping(2, 8), 0.05)).isFalse();
  }
}
