package depot.catalog;

import depot.common.NotFoundException;
import depot.common.RuleException;
import java.util.List;
import org.springframework.cache.annotation.CacheEvict;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
public class CatalogService {
  private final ToolRepository tools;

  CatalogService(ToolRepository tools) {
    this.tools = tools;
  }

  public List<ToolView> search(String text) {
    return tools.findByNameContainingIgnoreCaseOrderByName(text.strip()).stream().map(ToolView::of).toList();
  }

  @Cacheable("tools")
  public ToolView bySlug(String slug) {
    return tools.findBySlug(slug).map(ToolView::of).orElseThrow(() -> new NotFoundException("tool", slug));
  }

  public Tool require(long id) {
    return tools.findById(id).orElseThrow(() -> new NotFoundException("tool", id));
  }

  public ToolView add(NewTool request) {
    var tool = new Tool(request.name(), request.category(), request.deposit());
    if (tools.findBySlug(tool.getSlug()).isPresent()) {
      throw new RuleException("duplicate-tool");
    }
    return ToolView.of(tools.save(tool));
  }

  @CacheEvict(cacheNames = "tools", allEntries = true)
  public void removeTool(long id) {
    tools.delete(require(id));
  }
}
