const CREDENTIAL = /token|password|passphrase|secret|(gpr|api|access|signing)[._-]?key/i;
const SHORTEST = 16;

/**
 * A job's token is new every time, and would change every key. It opens a repository and decides no test,
 * unless a task declares it, and then it is among that task's settings.
 */
export function withoutCredentials(settings: Readonly<Record<string, string>>): Record<string, string> {
  const isCredential = (label: string, value: string) =>
    CREDENTIAL.test(label) && value.length - value.indexOf('=') > SHORTEST;
  return Object.fromEntries(
    Object.entries(settings).map(([label, value]) => [label, isCredential(label, value) ? 'set' : value]),
  );
}
