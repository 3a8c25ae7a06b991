package org.plumbline.model;

/** A file that the study was read from. {@code file} is never an absolute path. */
public record InputFile(String file, String sha256) {}
