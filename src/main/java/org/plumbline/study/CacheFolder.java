package org.plumbline.study;

import java.nio.file.Path;

/** Forwards to {@link org.plumbline.work.CacheFolder}. */
public final class CacheFolder {
  private CacheFolder() {}

  public static Path find() {
    return org.plumbline.work.CacheFolder.find();
  }
}
