package depot.member;

import static org.assertj.core.api.Assertions.assertThat;

import depot.Fixtures;
import org.junit.jupiter.api.Test;

class MemberTest {
  @Test
  void masksItsAddress() {
    assertThat(Fixtures.member().getMaskedEmail()).isEqualTo("p***@example.org");
  }
}
