package org.plumbline.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Scope;
import org.plumbline.model.Study;

/** Time and memory of each stage, on invented towns that grow tenfold. */
final class Scaling {
  private static final int[] BLOCKS = {2_000, 20_000, 200_000};
  private static final int[] SCHOOLS = {30, 100, 300};

  private record Cost(double seconds, double megabytes) {}

  private Scaling() {}

  static void report() throws IOException {
    measure(0); // Warms the compiler, which would otherwise flatter the first step.
    Markdown.table("Stage", "Blocks", "Time", "Growth", "Live heap", "Growth");
    List<Map<String, Cost>> sizes = new ArrayList<>();
    for (int size = 0; size < BLOCKS.length; size++) {
      sizes.add(measure(size));
    }
    for (String stage : sizes.get(0).keySet()) {
      for (int size = 0; size < BLOCKS.length; size++) {
        Cost cost = sizes.get(size).get(stage);
        Cost smaller = sizes.get(Math.max(0, size - 1)).get(stage);
        Markdown.line(
            "| %s | %,d | %.2f s | %s | %.0f MB | %s |",
            size == 0 ? stage : "",
            BLOCKS[size],
            cost.seconds(),
            size == 0 ? "" : times(cost.seconds() / smaller.seconds()),
            cost.megabytes(),
            size == 0 ? "" : times(cost.megabytes() / smaller.megabytes()));
      }
    }
  }

  private static Map<String, Cost> measure(int size) throws IOException {
    Path town = Scratch.town(BLOCKS[size], SCHOOLS[size]);
    Set<String> criteria = Scope.EVERYTHING.criteria();
    AtomicReference<Study> study = new AtomicReference<>();
    AtomicReference<Audit> audit = new AtomicReference<>();
    Map<String, Cost> costs = new LinkedHashMap<>();
    costs.put("Reading", cost(study, () -> Plumbline.read(town)));
    costs.put(
        "Audit",
        cost(audit, () -> Plumbline.audit(study.get(), new Scope(criteria, false, false))));
    costs.put(
        "Audit and search",
        cost(audit, () -> Plumbline.audit(study.get(), new Scope(criteria, false, true))));
    costs.put(
        "Report",
        cost(
            new AtomicReference<>(),
            () -> Plumbline.write(audit.get(), Scratch.folder("scaling"))));
    return costs;
  }

  private static <T> Cost cost(AtomicReference<T> result, Supplier<T> stage) {
    result.set(null);
    System.gc();
    long start = System.nanoTime();
    result.set(stage.get());
    double seconds = (System.nanoTime() - start) / 1e9;
    result.set(null);
    return new Cost(seconds, HeapWatch.peak(() -> result.set(stage.get()), seconds) / 1e6);
  }

  private static String times(double ratio) {
    return String.format(Locale.ROOT, "%.1f×", ratio);
  }
}
