package org.plumbline.study;

import org.plumbline.work.Workers;

/** What every step of reading one study shares. */
record Reading(
    Entry root, Diagnostics diagnostics, InputFiles files, Georeference earth, Workers workers) {}
