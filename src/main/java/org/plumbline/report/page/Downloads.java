package org.plumbline.report.page;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.report.data.DataFile;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.section.ComplaintList;
import org.plumbline.report.page.section.Section;
import org.plumbline.report.page.view.AuditView;

/** Lists the published files, and puts the small ones inside the page. */
final class Downloads {
  private static final int LARGEST_EMBEDDED_BYTES = 300_000;
  private static final int EMBEDDED_BYTES_IN_ALL = 900_000;

  private Downloads() {}

  static Section of(AuditView view, List<DataFile> files) {
    Set<String> embedded = embedded(files);
    Table table =
        Table.of(view.say("method.files-table"), files)
            .cells(view.say("method.file"), file -> link(file, embedded.contains(file.path())))
            .text(view.say("method.subject"), file -> subject(view, file))
            .text(
                view.say("method.holds"),
                file -> view.say("method.file." + file.kind().name().toLowerCase(Locale.ROOT)))
            .text(
                view.say("method.where"),
                file ->
                    view.say(embedded.contains(file.path()) ? "method.inside" : "method.beside"))
            .build();
    BlockListBuilder blocks = view.newBlocks();
    if (!files.isEmpty()) {
      blocks.text("method.files").fold(view.say("method.all-files", files.size()), List.of(table));
    }
    return new Section("downloads", blocks.blocks());
  }

  /** The title of the plan or complaint that a file belongs to. */
  private static String subject(AuditView view, DataFile file) {
    Optional<String> plan =
        view.audit().plans().stream()
            .filter(each -> file.path().startsWith(each.file("")))
            .max(Comparator.comparingInt(each -> each.id().length()))
            .map(view::title);
    return plan.or(
            () ->
                view.audit().complaints().stream()
                    .filter(filed -> file.path().contains("/" + filed.id() + "."))
                    .findFirst()
                    .map(filed -> ComplaintList.title(view, filed.complaint())))
        .orElse(view.study().title());
  }

  /** A relative address for a path within the output folder. */
  static String address(String path) {
    return Arrays.stream(path.split("/", -1))
        .map(name -> URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20"))
        .collect(Collectors.joining("/"));
  }

  /** The smallest first, so that as many as possible fit. */
  private static Set<String> embedded(List<DataFile> files) {
    List<DataFile> ascending =
        files.stream().sorted(Comparator.comparingInt(file -> file.content().length())).toList();
    Set<String> paths = new HashSet<>();
    int room = EMBEDDED_BYTES_IN_ALL;
    for (DataFile file : ascending) {
      if (file.content().length() > Math.min(room, LARGEST_EMBEDDED_BYTES)) {
        break;
      }
      room -= bytes(file).length;
      paths.add(file.path());
    }
    return paths;
  }

  private static Cell link(DataFile file, boolean embedded) {
    String href =
        embedded
            ? "data:"
                + file.mediaType()
                + ";base64,"
                + Base64.getEncoder().encodeToString(bytes(file))
            : address(file.path());
    return Cell.link(file.path(), href).toned("download", "");
  }

  private static byte[] bytes(DataFile file) {
    return file.content().getBytes(StandardCharsets.UTF_8);
  }
}
