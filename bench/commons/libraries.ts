export const MODULES = ['lang3', 'text', 'codec', 'csv'] as const;

export type Module = (typeof MODULES)[number];

export interface Patch {
  readonly file: string;
  /** Has the global flag. */
  readonly pattern: RegExp;
  readonly replacement: string;
}

export interface Library {
  readonly groupId: string;
  readonly artifactId: string;
  readonly version: string;
  /** Globs of test files, by name. They are left out altogether, so that no runner or selector can start them. */
  readonly excluded: readonly string[];
  readonly patches: readonly Patch[];
}

/** Consecutive releases that all pass in this build, which makes three real change sets. */
export const CODEC_RELEASES = ['1.17.0', '1.17.1', '1.17.2', '1.18.0'] as const;

export const LIBRARIES: Readonly<Record<Module, Library>> = {
  lang3: {
    groupId: 'org.apache.commons',
    artifactId: 'commons-lang3',
    version: '3.17.0',
    excluded: [
      // The library's own build excludes it.
      'Java15BugFastDateParserTest.java',
      // Each takes over half a minute.
      'FastDateParser_TimeZoneStrategyTest.java',
      'FastDateParserTest.java',
      'LockingVisitorsTest.java',
      // It depends on timing.
      'StopWatchTest.java',
    ],
    patches: [],
  },
  text: {
    groupId: 'org.apache.commons',
    artifactId: 'commons-text',
    version: '1.13.0',
    excluded: [
      // These use the network or look names up.
      'DnsStringLookupTest.java',
      'UrlStringLookupTest.java',
      'InetAddressStringLookup*Test.java',
      'StringSubstitutorWithInterpolatorStringLookupTest.java',
      'OssFuzzTest.java',
      'StringSubstitutorOssFuzzTest.java',
      // It needs a JavaScript engine.
      'ScriptStringLookupTest.java',
    ],
    patches: [
      // These methods exhaust the heap on purpose, which kills the test JVM.
      {
        file: 'org/apache/commons/text/TextStringBuilderTest.java',
        pattern: /public void test(EnsureCapacity)?OutOfMemoryError/g,
        replacement: '@org.junit.jupiter.api.Disabled $&',
      },
    ],
  },
  codec: {
    groupId: 'commons-codec',
    artifactId: 'commons-codec',
    version: '1.17.1',
    // The library's own build excludes them.
    excluded: ['*PerformanceTest.java'],
    patches: [],
  },
  csv: {
    groupId: 'org.apache.commons',
    artifactId: 'commons-csv',
    version: '1.12.0',
    // The library's own build excludes the test, and nothing else reads its data.
    excluded: ['PerformanceTest.java', 'worldcitiespop.txt.gz'],
    patches: [
      // Only a null check keeps two tests from opening this address, and an injected fault could remove it.
      {
        file: 'org/apache/commons/csv/CSVParserTest.java',
        pattern: /new URL\("https:\/\/commons\.apache\.org"\)/g,
        replacement: 'new URL("file:///nonexistent")',
      },
    ],
  },
};
