package depot.report;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
public class UsageReport {
  private final JdbcClient jdbc;

  UsageReport(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  public List<Usage> mostBorrowed(int limit) {
    return jdbc.sql(
            "select t.name as tool, count(*) as loans from loan l join tool t on t.id = l.tool_id"
                + " group by t.name order by loans desc, tool limit ?")
        .param(limit)
        .query(Usage.class)
        .list();
  }
}
