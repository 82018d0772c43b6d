/** A test keeps it equal to the one in package.json. */
export const VERSION = '1.0.0';

/**
 * In every key and every check. Raise it when a rule proves unsafe, so that no pass or output that it recorded
 * counts any more.
 */
export const RULES_VERSION = 4;
