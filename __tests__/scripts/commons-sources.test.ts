import { describe, expect, it } from '@jest/globals';
import { LIBRARIES } from '../../bench/commons/libraries.js';
import { mainFiles, testFiles } from '../../bench/commons/sources.js';

const jar = (entries: Record<string, string>) =>
  Object.fromEntries(Object.entries(entries).map(([path, text]) => [path, Buffer.from(text, 'latin1')]));

describe('the sources of a Commons library', () => {
  it('are sorted into code, resources and legal files, without benchmarks', () => {
    const files = mainFiles(
      jar({
        'META-INF/MANIFEST.MF': '',
        'META-INF/LICENSE.txt': '',
        'org/': '',
        'org/A.java': '',
        'org/rules.txt': '',
        'org/Benchmark.java': 'import org.openjdk.jmh.annotations.State;',
        'org/jmh_generated/B.java': '',
      }),
    );
    expect(Object.keys(files)).toEqual([
      'LICENSE.txt',
      'src/main/java/org/A.java',
      'src/main/resources/org/rules.txt',
    ]);
  });

  it('leave out the tests that use the network', () => {
    const entries = jar({
      'org/DnsStringLookupTest.java': '',
      'org/InetAddressStringLookupLocalHostTest.java': '',
      'org/DateStringLookupTest.java': '',
    });
    const files = testFiles(entries, { ...LIBRARIES.text, patches: [] });
    expect(Object.keys(files)).toEqual(['src/test/java/org/DateStringLookupTest.java']);
  });

  describe('that name a public address', () => {
    const file = 'org/apache/commons/csv/CSVParserTest.java';

    it('get a file in its place, and keep their other bytes', () => {
      const files = testFiles(jar({ [file]: 'é new URL("https://commons.apache.org")' }), LIBRARIES.csv);
      expect(files[`src/test/java/${file}`]).toEqual(
        Buffer.from('é new URL("file:///nonexistent")', 'latin1'),
      );
    });

    it('are refused if the patch does not fit', () => {
      expect(() => testFiles(jar({ [file]: 'rewritten' }), LIBRARIES.csv)).toThrow('Update the patch');
    });
  });
});
