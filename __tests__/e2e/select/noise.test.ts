import { beforeAll, describe, expect, test } from '@jest/globals';
import { JUNIT4, plan, run, testClass, valueClass } from '../../support/builds.js';
import { Repository } from '../../support/repository.js';

describe('stamps that change on every build', () => {
  const stamped = (number: number, ...more: string[]) => [...more, '--', `-PbuildNumber=${number}`];
  let repository: Repository;
  beforeAll(async () => {
    repository = await Repository.create({
      'settings.gradle': "rootProject.name = 'noise'\ninclude 'lib', 'app'\n",
      'lib/build.gradle': `apply plugin: 'java-library'
def now = System.nanoTime()
jar.manifest.attributes('Build-Time': now, 'Made-At': now)
sourceSets.main.resources.srcDir tasks.register('stamp') {
  def folder = file('build/stamps')
  outputs.dir(folder)
  outputs.upToDateWhen { false }
  doLast {
    ['git.properties', 'normalized.txt', 'custom.txt'].each { new File(folder, it).text = "at=$now" }
    new File(folder, 'app.properties').withWriter { ([name: 'app', 'build.number': "$now".toString()] as Properties).store(it, null) }
  }
}`,
      'app/build.gradle': `${JUNIT4}dependencies { implementation project(':lib') }
normalization.runtimeClasspath { ignore 'normalized.txt'; metaInf { ignoreAttribute 'Made-At' } }
test.systemProperty 'build.number', buildNumber
test.systemProperties System.properties`,
      'lib/src/main/java/p/Lib.java': valueClass('Lib', '1'),
      'app/src/test/java/p/LibTest.java': testClass('LibTest', 'Lib.value() == 1'),
    });
  });

  test("known stamps, volatile and the build's own normalization do not defeat selection", async () => {
    expect((await run(repository, stamped(1, '--volatile', 'custom.txt'))).tested).toEqual(['LibTest']);
    expect(await run(repository, stamped(2, '--volatile', 'custom.txt'))).toMatchObject({
      status: 0,
      tested: [],
    });
  });

  test('a stamp that does defeat it is named', async () => {
    const result = await plan(repository, stamped(3));
    expect(result.task(':app:test').classes[0].reason.changes).toEqual([
      { label: 'resource custom.txt of :lib:jar', how: 'added' },
    ]);
  });
});
