/** Where a run tells what it is doing. Each entry supplies one. */
export interface Progress {
  /** A stage begins. */
  stage(text: string): void;
  /** A line of our own about the current stage. */
  note(text: string): void;
  /** Gradle's heading for a task, such as `> Task :app:test FAILED`. The output that follows is that task's. */
  task(heading: string): void;
  /** A line that the build printed. It is untrusted text. */
  output(line: string): void;
  warn(text: string): void;
}
