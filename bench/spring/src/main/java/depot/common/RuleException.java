package depot.common;

/** A request that the depot's rules forbid. Its message is a key of the message bundles. */
public class RuleException extends RuntimeException {
  public RuleException(String rule) {
    super("rule." + rule);
  }
}
