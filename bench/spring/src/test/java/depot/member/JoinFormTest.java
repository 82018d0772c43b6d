package depot.member;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.Validation;
import jakarta.validation.Validator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JoinFormTest {
  private final Validator validator = Validation.buildDefaultValidatorFactory().getValidator();

  @Test
  void acceptsFiveDigits() {
    assertThat(validator.validateValue(JoinForm.class, "postcode", "01067")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1234", "123456", "1234a"})
  void refusesOtherPostcodes(String postcode) {
    assertThat(validator.validateValue(JoinForm.class, "postcode", postcode))
        .extracting(violation -> violation.getMessage())
        .containsExactly("must have five digits");
  }
}
