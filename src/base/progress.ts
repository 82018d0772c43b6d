/** Where a run tells what it is doing. Each entry supplies one. */
export interface Progress {
  /** A stage begins. */
  stage(text: string): void;
  /** A line of our own about the current stage. */
  note(text: string): void;
  /** A line that the build printed. It is untrusted text. */
  output(line: string): void;
  warn(text: string): void;
}
