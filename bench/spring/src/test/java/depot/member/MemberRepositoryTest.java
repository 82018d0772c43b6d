package depot.member;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.orm.jpa.DataJpaTest;

@DataJpaTest
class MemberRepositoryTest {
  @Autowired MemberRepository members;

  @Test
  void knowsItsAddresses() {
    assertThat(members.existsByEmail("garden@example.org")).isTrue();
    assertThat(members.existsByEmail("other@example.org")).isFalse();
  }
}
