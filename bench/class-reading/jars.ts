import { join } from 'node:path';
import { cachePath, fillOnce } from '../../scripts/cache.js';
import { fetchJars, jarName } from '../../scripts/maven.js';
import { digestOf } from '../../src/base/digest.js';

/** Together a little over 50,000 classes, from javac, kotlinc and groovyc. */
const COORDINATES = [
  'com.github.javaparser:javaparser-core:3.26.2',
  'com.google.guava:guava:31.0.1-jre',
  'com.h2database:h2:2.2.224',
  'com.puppycrawl.tools:checkstyle:9.3',
  'com.tngtech.archunit:archunit:1.3.0',
  'net.sf.saxon:Saxon-HE:10.6',
  'org.apache.ant:ant:1.10.15',
  'org.apache.groovy:groovy:4.0.24',
  'org.jetbrains.kotlin:kotlin-compiler-embeddable:2.2.21',
  'org.jetbrains.kotlin:kotlin-reflect:1.9.22',
  'org.jetbrains.kotlin:kotlin-stdlib:1.9.22',
  'org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.8.0',
  'org.springframework.boot:spring-boot-autoconfigure:3.5.7',
  'org.springframework.boot:spring-boot:3.5.7',
  'org.springframework:spring-context:6.2.12',
  'org.springframework:spring-core:6.2.12',
  'org.springframework:spring-web:6.2.12',
];

export async function pinnedJars(): Promise<string[]> {
  const artifacts = COORDINATES.map((text) => {
    const [groupId = '', artifactId = '', version = ''] = text.split(':');
    return { groupId, artifactId, version };
  });
  const folder = cachePath(`class-reading-${digestOf(COORDINATES).slice(0, 8)}`);
  await fillOnce(folder, (draft) => fetchJars(artifacts, draft));
  return artifacts.map((artifact) => join(folder, jarName(artifact)));
}
