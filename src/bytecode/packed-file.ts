/** A file in a jar or folder. */
export interface PackedFile {
  /** Relative, with forward slashes. */
  readonly name: string;
  /** Throws if the content cannot be had. */
  read(): Buffer;
}
