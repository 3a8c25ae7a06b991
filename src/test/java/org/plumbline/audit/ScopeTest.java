package org.plumbline.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ScopeTest {
  @Test
  void unknownIdIsRefusedWithTheKnownOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Scope(Set.of("parity", "spatial"), false, false))
        .withMessageContainingAll("the id 'spatial'.", "spatial-inequality");
  }

  @Test
  void laterChangesToTheSetDoNotReachIt() {
    Set<String> ids = new HashSet<>(Set.of("envy"));
    Scope scope = new Scope(ids, false, false);
    ids.add("spatial");
    assertThat(scope.criteria()).containsExactly("envy");
  }
}
