package depot.report;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class ReportPages {
  private final UsageReport report;

  ReportPages(UsageReport report) {
    this.report = report;
  }

  @GetMapping("/reports/usage")
  String page(Model model) {
    model.addAttribute("rows", report.mostBorrowed(10));
    return "report/usage";
  }

  @GetMapping("/reports/usage.csv")
  void download(HttpServletResponse response) throws IOException {
    response.setContentType("text/csv;charset=UTF-8");
    response.getWriter().write(Csv.of(report.mostBorrowed(1000)));
  }
}
