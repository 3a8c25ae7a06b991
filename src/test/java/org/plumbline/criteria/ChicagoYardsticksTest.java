package org.plumbline.criteria;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.AuditSchema;
import org.plumbline.testing.Command;
import org.plumbline.testing.Json;
import org.plumbline.testing.RealStudies;

/** Chicago's yardsticks, against the optima that a separate implementation found. */
class ChicagoYardsticksTest {
  @TempDir Path out;

  @Test
  void reachTheKnownOptimaAndVerify() throws IOException {
    Path study = RealStudies.path("chicago-2013");
    Command.run(
            "audit",
            study,
            "--out",
            out,
            "--only",
            "parity,proportionality,envy",
            "--alternatives",
            "yardstick")
        .expect(0);
    Map<String, JsonNode> plans =
        Json.read(out.resolve("audit.json"))
            .get("plans")
            .valueStream()
            .collect(Collectors.toMap(plan -> plan.get("id").asText(), plan -> plan));

    JsonNode parity = plans.get("ideal-parity");
    assertThat(figure(parity, "/measures/mean_travel")).isBetween(6.0808, 6.0811);
    assertThat(figure(parity, "/bound/value")).isBetween(6.0808, 6.0811);
    assertThat(figure(parity, "/criteria/parity/largest_deviation")).isLessThan(1e-9);
    assertThat(figure(parity, "/criteria/proportionality/above_seats")).isZero();
    JsonNode maxMin = plans.get("ideal-max-min");
    assertThat(figure(maxMin, "/bound/value")).isCloseTo(0.740895, within(1e-6));
    assertThat(figure(maxMin, "/criteria/proportionality/lowest_position"))
        .isCloseTo(0.740895, within(1e-3));
    assertThat(figure(plans.get("ideal-proportionality"), "/criteria/proportionality/t")).isZero();
    assertThat(plans.get("ideal-envy").at("/criteria/envy/one_relaxed").asBoolean()).isTrue();
    AuditSchema.assertValid(out);
    Command.run("verify", study, out, "--arithmetic-only").expect(0);
  }

  private static double figure(JsonNode plan, String path) {
    return plan.at(path).asDouble(Double.NaN);
  }
}
