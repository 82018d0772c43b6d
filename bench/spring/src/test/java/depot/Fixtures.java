package depot;

import depot.catalog.Category;
import depot.catalog.Tool;
import depot.config.DepotProperties;
import depot.member.Member;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import org.springframework.test.util.ReflectionTestUtils;

public final class Fixtures {
  /** A Monday. */
  public static final LocalDate TODAY = LocalDate.of(2024, 3, 4);

  public static final Clock CLOCK = Clock.fixed(TODAY.atStartOfDay().toInstant(ZoneOffset.UTC), ZoneOffset.UTC);

  private Fixtures() {}

  public static Tool tool() {
    var tool = new Tool("Jigsaw", Category.POWER, new BigDecimal("25.00"));
    ReflectionTestUtils.setField(tool, "id", 7L);
    return tool;
  }

  public static Member member() {
    var member = new Member("Allotments", "plots@example.org", "12345", Locale.ENGLISH);
    ReflectionTestUtils.setField(member, "id", 9L);
    return member;
  }

  public static DepotProperties properties() {
    return new DepotProperties(7, 2, new DepotProperties.Fees(new BigDecimal("2"), new BigDecimal("20"), BigDecimal.TEN));
  }
}
