package depot.catalog;

import java.math.BigDecimal;

public record ToolView(Long id, String name, String slug, Category category, BigDecimal deposit) {
  static ToolView of(Tool tool) {
    return new ToolView(tool.getId(), tool.getName(), tool.getSlug(), tool.getCategory(), tool.getDeposit());
  }
}
