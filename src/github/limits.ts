/** Of a check's summary, and within what a comment may hold. */
export const MOST_BODY_BYTES = 65_535;
