package depot.report;

import java.util.List;
import java.util.stream.Collectors;

final class Csv {
  private Csv() {}

  static String of(List<Usage> rows) {
    return rows.stream()
        .map(row -> quote(row.tool()) + "," + row.loans() + "\n")
        .collect(Collectors.joining("", "tool,loans\n", ""));
  }

  private static String quote(String cell) {
    return cell.contains(",") || cell.contains("\"") ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }
}
