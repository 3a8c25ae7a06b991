package org.plumbline.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ModuleBundlerTest {
  @Test
  void aModuleComesOnceAndBeforeThoseThatImportIt() {
    Map<String, String> sources =
        Map.of(
            "main",
                "import { twice } from \"./maths.js\";\nimport {\n  TWO,\n} from \"./base.js\";\ntwice(TWO);\n",
            "maths",
                "import { TWO } from \"./base.js\";\nexport function twice(n) { return TWO * n; }\n",
            "base", "export const TWO = 2;\n");

    assertThat(ModuleBundler.link("main", sources::get))
        .containsOnlyOnce("const TWO = 2")
        .containsSubsequence(
            "modules.base =",
            "return { TWO }",
            "modules.maths =",
            "return { twice }",
            "const { twice } = modules.maths;")
        .doesNotContain("import", "export");
  }
}
