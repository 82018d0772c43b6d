import { writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { outputOf } from './command.js';
import { withTemporaryFolder } from './files.js';

export interface Artifact {
  readonly groupId: string;
  readonly artifactId: string;
  readonly version: string;
  readonly classifier?: string;
}

export function jarName({ artifactId, version, classifier }: Artifact): string {
  return `${artifactId}-${version}${classifier ? `-${classifier}` : ''}.jar`;
}

/** Copies jars into a folder through Maven, which knows the user's mirrors and keeps its own cache. */
export async function fetchJars(artifacts: readonly Artifact[], folder: string): Promise<void> {
  await withTemporaryFolder(async (cwd) => {
    await writeFile(join(cwd, 'pom.xml'), copyingPom(artifacts));
    await outputOf('mvn', ['-B', '-q', 'dependency:copy', `-DoutputDirectory=${resolve(folder)}`], { cwd });
  });
}

function copyingPom(artifacts: readonly Artifact[]): string {
  const items = artifacts.map(
    ({ groupId, artifactId, version, classifier }) => `
    <artifactItem>
      <groupId>${groupId}</groupId><artifactId>${artifactId}</artifactId><version>${version}</version>
      ${classifier ? `<classifier>${classifier}</classifier>` : ''}
    </artifactItem>`,
  );
  return `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>ripple</groupId><artifactId>fetch</artifactId><version>1</version>
  <build><plugins><plugin>
    <artifactId>maven-dependency-plugin</artifactId>
    <configuration><artifactItems>${items.join('')}</artifactItems></configuration>
  </plugin></plugins></build>
</project>`;
}
