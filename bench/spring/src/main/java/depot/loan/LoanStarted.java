package depot.loan;

import depot.catalog.Tool;
import depot.member.Member;
import java.time.LocalDate;

public record LoanStarted(Tool tool, Member member, LocalDate dueOn) {}
