package org.plumbline.format.geopackage;

import java.util.concurrent.Callable;
import org.plumbline.format.InputException;
import org.sqlite.SQLiteJDBCLoader;

/** Loads SQLite before a file is opened, so that a failure to load it is not blamed on the file. */
final class SqliteLibrary {
  private SqliteLibrary() {}

  static void load(String file) {
    load(file, SQLiteJDBCLoader::initialize);
  }

  static void load(String file, Callable<Boolean> loader) {
    try {
      if (!loader.call()) {
        throw new IllegalStateException("SQLite was not loaded");
      }
    } catch (Exception | LinkageError fault) {
      throw new InputException(
          "%s: was not opened, since SQLite, which reads GeoPackages, cannot be loaded on this machine. It is unpacked into %s, which must be writable and allow programs to run. Name another folder with PLUMBLINE_OPTS=-Dorg.sqlite.tmpdir=DIR, or export the layer as GeoJSON."
              .formatted(
                  file,
                  System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir"))),
          fault);
    }
  }
}
