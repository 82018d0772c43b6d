/** A dotted class name without its package. A nested class keeps those around it, as in `Outer$Inner`. */
export function simpleName(className: string): string {
  return className.slice(className.lastIndexOf('.') + 1);
}

/** The words of a task's name, in lower case. */
export function wordsOf(taskName: string): string[] {
  return taskName.split(/[-_ ]|(?=[A-Z])/).map((word) => word.toLowerCase());
}

/** Such as `a, b and 3 more`. */
export function shortList(names: readonly string[], most: number): string {
  return names.length <= most
    ? names.join(', ')
    : `${names.slice(0, most).join(', ')} and ${names.length - most} more`;
}
