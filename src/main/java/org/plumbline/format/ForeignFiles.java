package org.plumbline.format;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The files that may lie in an output folder without being part of its report. */
public final class ForeignFiles {
  /** The subfolder to which a rerun moves the files that the user had edited. */
  public static final String EDITED_FOLDER = "plumbline-edited";

  /** What version control, web hosts and file systems keep at the top of a folder. */
  private static final Set<String> AT_THE_TOP =
      Set.of(
          ".git",
          ".gitattributes",
          ".gitignore",
          ".gitkeep",
          ".gitmodules",
          ".github",
          ".gitlab-ci.yml",
          ".hg",
          ".hgignore",
          ".svn",
          ".keep",
          "cname",
          ".nojekyll",
          ".htaccess",
          ".well-known",
          "_headers",
          "_redirects",
          "robots.txt",
          "lost+found",
          ".fseventsd",
          ".spotlight-v100",
          ".trashes",
          "$recycle.bin",
          "system volume information");

  /** What file managers leave in any folder that they show. */
  private static final Set<String> AT_ANY_DEPTH =
      Set.of(".ds_store", ".localized", ".directory", "thumbs.db", "desktop.ini");

  /** macOS keeps a file's attributes under this prefix on other systems' disks. */
  private static final String APPLE_DOUBLE = "._";

  private ForeignFiles() {}

  /**
   * Whether this is one of the host's own files, or a kept copy of one that the user edited.
   *
   * @param path relative to the output folder, with forward slashes
   */
  public static boolean includes(String path) {
    List<String> names = List.of(path.toLowerCase(Locale.ROOT).split("/", -1));
    String last = names.get(names.size() - 1);
    return names.get(0).equals(EDITED_FOLDER)
        || AT_THE_TOP.contains(names.get(0))
        || AT_ANY_DEPTH.contains(last)
        || last.startsWith(APPLE_DOUBLE);
  }
}
