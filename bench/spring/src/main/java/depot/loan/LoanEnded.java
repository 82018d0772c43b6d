package depot.loan;

import depot.catalog.Tool;
import depot.member.Member;

public record LoanEnded(Tool tool, Member member, long daysLate) {}
