import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { VERSION } from '../../src/base/version.js';
import { matchesWildcard } from '../../src/base/wildcard.js';
import { parseInvocation } from '../../src/cli/options.js';
import { splitList, splitWords } from '../../src/pipeline/parse-values.js';

const parse = (line: string) => parseInvocation(splitWords('line', line), { XDG_CACHE_HOME: '/cache' });

describe('the command line of the CLI', () => {
  test('has the shared defaults', () => {
    expect(parse('run')).toMatchObject({
      store: expect.stringMatching(/^\/cache\/ripple\//),
      request: { tasks: ['check'], select: 'affected', base: undefined },
    });
  });

  test('takes secrets from variables, also beside a plan, and never quotes a wrong name', () => {
    expect(parse('report --plan dir --mask-variable XDG_CACHE_HOME')).toMatchObject({ secrets: ['/cache'] });
    expect(() => parse('run --mask-variable sesame')).toThrow(/^(?!.*sesame).*not set/);
  });

  test('hands everything after -- to Gradle, our own flags too', () => {
    expect(parse('run test --select ALL -- --tests "a b" --help').request).toMatchObject({
      tasks: ['test'],
      select: 'all',
      arguments: ['--tests', 'a b', '--help'],
    });
  });

  test('takes a command in any case, a tilde that the shell left, and stray spaces', () => {
    expect(parse('Run --store=~/state --base " main"')).toMatchObject({
      command: 'run',
      store: join(homedir(), 'state'),
      request: { base: 'main' },
    });
  });

  test.each([
    ['', /Name a command/],
    ['check', /no command "check".*ripple run check/],
    ['run --bse main', /Did you mean --base\?/],
    ['run -base main', /no option -base\. Did you mean --base\?/],
    ['run --ALWAYS_RUN x', /Did you mean --always-run\?/],
    ['rnu', /Did you mean run\?/],
    ['run -Pbase=secret', /^(?!.*secret).*ripple run -- -Pbase$/],
    ['run --tests a', /put it after --/],
    ['run --parallel', /put it after --/],
    ['run --base', /--base needs a value/],
    ['run --select some', /one of: affected, all/],
    ['plan --shards 0', /from 1 to 256/],
    ['plan --shards 257', /from 1 to 256/],
    ['plan --out=', /--out needs a value/],
    ['plan --plan d', /ripple plan --out DIR/],
    ['run --shards 2', /Only `ripple plan` has --shards/],
    ['run --shard 1', /--shard needs a plan/],
    ['run --plan d', /Name the shard/],
    ['run --plan d --shard x', /from 1 to 256/],
    ['run test --plan d --shard 1', /tasks come from the plan/],
    ['report', /ripple report --plan DIR/],
    ['report --plan d --shard 1', /Only `ripple run` has --shard/],
    ['report --plan d --retries 1', /--retries comes from the plan/],
    ['replay --commits 0', /from 1 to 1000/],
    ['replay --store d', /store of its own/],
    ['run --verify', /Only `ripple replay` has --verify/],
    ['why', /Name a task or a test class/],
  ])('"%s" gets the fix', (line, message) => {
    expect(() => parse(line)).toThrow(message);
  });

  test("the version is the package's", () => {
    expect(VERSION).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
  });
});

describe('text as people type it', () => {
  test('lists go by line, space or comma, with comments and CRLF', () => {
    expect(splitList('ignore', '\uFEFF# Art\r\n*.{png,svg}, "my docs/"\r\n\r\n  web,ios ')).toEqual([
      '*.{png,svg}',
      'my docs/',
      'web',
      'ios',
    ]);
  });

  test('an open quote is an error', () => {
    expect(() => splitWords('arguments', '-Pname="open')).toThrow(
      /`arguments` has a quote that is never closed/,
    );
  });

  test('any word survives quoting', () => {
    const quote = (word: string) => `'${word.replaceAll("'", `'"'"'`)}'`;
    fc.assert(
      fc.property(fc.array(fc.string({ minLength: 1 })), (words) => {
        expect(splitWords('words', words.map(quote).join(' \n'))).toEqual(words);
      }),
      { seed: 13 },
    );
  });

  test('a wildcard matches like the regular expression that it stands for', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^[ab*]{0,6}$/), fc.stringMatching(/^[ab]{0,6}$/), (pattern, text) => {
        expect(matchesWildcard(pattern, text)).toBe(
          new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(text),
        );
      }),
      { seed: 17, numRuns: 2000 },
    );
  });
});
