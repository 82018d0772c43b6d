import { describe, expect, it } from '@jest/globals';
import { listedIn } from '../../scripts/assemble-gradle/jars.js';
import { splitApiJar } from '../../scripts/assemble-gradle/split.js';
import { unrelocate, unrelocateClass } from '../../scripts/assemble-gradle/unrelocate.js';

const RELOCATED = 'org/gradle/internal/impldep/';

const utf8 = (text) => Buffer.from([1, text.length >> 8, text.length & 0xff, ...Buffer.from(text, 'latin1')]);
const classFile = (slots, constants, rest = '') =>
  Buffer.concat([
    Buffer.from([0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 52, 0, slots + 1]),
    ...constants,
    Buffer.from(rest),
  ]);

describe('undoing relocation', () => {
  it('restores every name in a descriptor, and dotted names', () => {
    expect(unrelocate(`(L${RELOCATED}a/B;)L${RELOCATED}c/D;`)).toBe('(La/B;)Lc/D;');
    expect(unrelocate('org.gradle.internal.impldep.a.B')).toBe('a.B');
  });

  it("keeps the bare prefix, which Gradle's own relocator uses", () => {
    expect(unrelocate(RELOCATED)).toBe(RELOCATED);
  });

  it('rewrites the constant pool of a class and nothing after it', () => {
    const long = Buffer.from([5, 1, 1, 1, 1, 1, 1, 1, 1]);
    const handle = Buffer.from([15, 1, 0, 1]);
    const modifiedNul = utf8('\xc0\x80');
    const withName = (name) => classFile(5, [long, handle, modifiedNul, utf8(name)], `${RELOCATED}rest`);
    expect(unrelocateClass(withName(`${RELOCATED}a/B`))).toEqual(withName('a/B'));
  });

  it('refuses a constant that it does not know', () => {
    expect(() => unrelocateClass(classFile(1, [Buffer.from([99])], RELOCATED))).toThrow('tag 99');
  });
});

describe('splitting the API jar', () => {
  const split = (entries: Record<string, string>) =>
    splitApiJar(Object.entries(entries).map(([path, text]) => [path, Buffer.from(text)]));
  const paths = (jars) => Object.fromEntries([...jars].map(([name, jar]) => [name, [...jar.keys()]]));

  it('gives a module the files before its descriptor, and a library its packages', () => {
    const jars = split({
      'org/gradle/': '',
      'org/gradle/A.class': '',
      [`${RELOCATED}org/junit/Test.class`]: '',
      [`${RELOCATED}org/junit/platform/engine/Engine.class`]: '',
      'gradle-a-classpath.properties': '',
      'groovy/lang/Closure.class': '',
      'org/gradle/Last.class': '',
    });
    expect(paths(jars)).toEqual({
      'gradle-a': ['org/gradle/A.class', 'gradle-a-classpath.properties'],
      'gradle-core': ['org/gradle/Last.class'],
      junit: ['org/junit/Test.class'],
      'junit-platform-engine': ['org/junit/platform/engine/Engine.class'],
    });
  });

  it('declares each service provider in the jar that holds it', () => {
    const service = 'META-INF/services/org.gradle.Service';
    const jars = split({
      [service]: 'org.gradle.A\norg.gradle.B\norg.gradle.Absent\n',
      'org/gradle/A.class': '',
      'gradle-a-classpath.properties': '',
      'org/gradle/B.class': '',
      'gradle-b-classpath.properties': '',
    });
    expect(jars.open('gradle-a').get(service)?.toString()).toBe('org.gradle.A\n');
    expect(jars.open('gradle-b').get(service)?.toString()).toBe('org.gradle.B\n');
  });

  it('lists what the descriptors name under a key', () => {
    const jars = split({
      'gradle-a-classpath.properties': 'projects=gradle-c,gradle-b\nruntime=x-1.jar\n',
      'gradle-b-classpath.properties': 'projects=gradle-c\nruntime=\n',
    });
    expect(listedIn(jars.values(), ['projects'])).toEqual(['gradle-b', 'gradle-c']);
    expect(listedIn(jars.values(), ['runtime'])).toEqual(['x-1.jar']);
  });
});
