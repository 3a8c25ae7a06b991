package org.plumbline.study;

import org.plumbline.work.Workers;

/** What every step of reading one study shares. */
record Reading(
    Entry root, Findings findings, DataFiles files, Georeference earth, Workers workers) {}
