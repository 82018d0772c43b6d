package depot.catalog;

import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class CatalogPages {
  private final CatalogService catalog;

  CatalogPages(CatalogService catalog) {
    this.catalog = catalog;
  }

  @GetMapping("/tools")
  String list(@RequestParam(defaultValue = "") String q, Model model) {
    model.addAttribute("tools", catalog.search(q));
    return "catalog/list";
  }

  @GetMapping("/tools/{slug}")
  String detail(@PathVariable String slug, Model model) {
    model.addAttribute("tool", catalog.bySlug(slug));
    return "catalog/detail";
  }
}
