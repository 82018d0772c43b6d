package depot.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.AdditionalAnswers.returnsFirstArg;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.when;

import depot.Fixtures;
import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.mockito.InjectMocks;
import org.mockito.Mock;
import org.mockito.junit.jupiter.MockitoExtension;

@ExtendWith(MockitoExtension.class)
class CatalogServiceTest {
  @Mock ToolRepository tools;
  @InjectMocks CatalogService catalog;

  @Test
  void addsATool() {
    when(tools.save(any())).then(returnsFirstArg());
    assertThat(catalog.add(new NewTool("Tile cutter", Category.HAND, BigDecimal.ONE)).slug()).isEqualTo("tile-cutter");
  }

  @Test
  void refusesADuplicate() {
    when(tools.findBySlug("jigsaw")).thenReturn(Optional.of(Fixtures.tool()));
    assertThatThrownBy(() -> catalog.add(new NewTool("JIGSAW", Category.POWER, BigDecimal.ONE)))
        .hasMessage("rule.duplicate-tool");
  }

  @Test
  void reportsAMissingTool() {
    assertThatThrownBy(() -> catalog.require(5)).hasMessage("No tool 5");
  }
}
