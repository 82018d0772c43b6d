package depot.config;

import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.validation.annotation.Validated;

@Validated
@ConfigurationProperties("depot")
public record DepotProperties(@Positive int loanDays, @Positive int maxOpenLoans, @NotNull Fees fees) {
  public record Fees(BigDecimal perDay, BigDecimal cap, BigDecimal blockAt) {}
}
