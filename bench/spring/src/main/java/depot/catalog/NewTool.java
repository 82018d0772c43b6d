package depot.catalog;

import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;

public record NewTool(
    @NotBlank @Size(max = 80) String name, @NotNull Category category, @NotNull @PositiveOrZero BigDecimal deposit) {}
