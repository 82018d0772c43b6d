const CREDENTIAL = /token|password|passphrase|secret|(gpr|api|access|signing)[._-]?key/i;
const SHORTEST = 16;

/**
 * Replaces the value of each token or password by `set`, since a job's token is new every time and would change
 * every key. A task that declares one as an input still has its value in its own key.
 */
export function withoutCredentials(settings: Readonly<Record<string, string>>): Record<string, string> {
  const isCredential = (label: string, value: string) =>
    CREDENTIAL.test(label) && value.length - value.indexOf('=') > SHORTEST;
  return Object.fromEntries(
    Object.entries(settings).map(([label, value]) => [label, isCredential(label, value) ? 'set' : value]),
  );
}
