/** A class file or a jar is malformed, too new, or beyond a limit that guards against hostile input. */
export class ClassFormatError extends Error {}
