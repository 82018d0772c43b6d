package depot.config;

import static org.assertj.core.api.Assertions.assertThat;

import depot.IntegrationTest;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class DepotPropertiesTest extends IntegrationTest {
  @Autowired DepotProperties properties;

  @Test
  void bindsTheDefaults() {
    assertThat(properties.loanDays()).isEqualTo(7);
    assertThat(properties.fees().cap()).isEqualByComparingTo("30");
  }
}
