package depot.report;

public record Usage(String tool, int loans) {}
