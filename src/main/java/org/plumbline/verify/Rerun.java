package org.plumbline.verify;

import java.util.Map;
import java.util.Optional;
import org.plumbline.model.Study;
import org.plumbline.verify.published.RecordedRun;

/** Runs an audit again. It is supplied from outside, since this package knows no criterion. */
public interface Rerun {
  /** Whether this program has the code, wording and templates that the run had. */
  boolean isSameBuild(RecordedRun run);

  /** Why the audit is not to be run again even so, as a clause. */
  Optional<String> obstacle();

  /** The text of every file that the run writes, public or private, by its path. */
  Map<String, String> files(Study study, RecordedRun run);
}
