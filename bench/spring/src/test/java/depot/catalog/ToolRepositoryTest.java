package depot.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.orm.jpa.DataJpaTest;
import org.springframework.dao.DataIntegrityViolationException;

@DataJpaTest
class ToolRepositoryTest {
  @Autowired ToolRepository tools;

  @Test
  void searchesNamesInAnyCase() {
    assertThat(tools.findByNameContainingIgnoreCaseOrderByName("HAMMER"))
        .extracting(Tool::getName)
        .containsExactly("Claw hammer", "Hammer drill");
  }

  @Test
  void keepsSlugsUnique() {
    assertThatThrownBy(() -> tools.save(new Tool("Lawn Mower", Category.GARDEN, BigDecimal.ONE)))
        .isInstanceOf(DataIntegrityViolationException.class);
  }
}
