package org.plumbline.study.input;

import org.plumbline.study.geography.Georeference;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.work.Workers;

/** What every step of reading one study shares. */
public record ReadContext(
    StudyKey root,
    Diagnostics diagnostics,
    InputFiles files,
    Georeference georeference,
    Workers workers) {}
