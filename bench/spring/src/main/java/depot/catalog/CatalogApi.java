package depot.catalog;

import jakarta.validation.Valid;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/tools")
class CatalogApi {
  private final CatalogService catalog;

  CatalogApi(CatalogService catalog) {
    this.catalog = catalog;
  }

  @GetMapping
  List<ToolView> search(@RequestParam(defaultValue = "") String q) {
    return catalog.search(q);
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  ToolView add(@Valid @RequestBody NewTool request) {
    return catalog.add(request);
  }

  @DeleteMapping("/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void delete(@PathVariable long id) {
    catalog.removeTool(id);
  }
}
