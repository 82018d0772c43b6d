// From the name under which a framework reports a test to the method that declares it.

/** A test's name is its method's, perhaps with parameters and an index, or with Spock's variables filled in. */
export function isRunOf(method: string, name: string): boolean {
  if (name.startsWith(method) && /^$|^ ?[([]/.test(name.slice(method.length))) return true;
  const [first = '', ...rest] = method.split(/#[\w.]+(?:\(\))?/);
  if (rest.length === 0 || !name.startsWith(first)) return false;
  let at = first.length;
  return rest.every((part) => {
    const found = name.indexOf(part, at);
    at = found + part.length;
    return found >= 0;
  });
}

/** The methods that a reported name may come from. Kotlin allows both `total` and `total (net)`. */
export function methodsBehind(name: string, methods: readonly string[]): string[] {
  const fitting = methods.filter((method) => isRunOf(method, name));
  const [literal] = fitting.filter((method) => name.startsWith(method)).sort((a, b) => b.length - a.length);
  return literal === undefined ? fitting : [literal];
}
