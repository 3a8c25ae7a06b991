package org.plumbline.model;

import java.nio.file.Path;

/**
 * A file that the study was read from.
 *
 * @param file its published name, which is never an absolute path
 * @param location where it lies on this machine
 */
public record InputFile(String file, String sha256, Path location) {}
