// Files that are there for another tool than Gradle, such as a site, `pom.xml` or `k8s`. Unlike other undeclared files,
// they count only for code that can get at them. Nothing may be listed that a library or a compiler's processor reads
// from the working folder by itself, as with `config`, `.env`, `compose.yaml` and `lombok.config`.
import picomatch from 'picomatch';
import { closure, lazy } from '../../base/collections.js';
import { baseName, parentOf, selfAndAncestors } from '../../base/paths.js';
import { FileNames } from './file-names.js';
import type { Workspace } from './workspace.js';

/** Files and folders, from the folder of their project. */
const KINDS = [
  // Sites
  '{site,website,doc,docs,src/site,CNAME,book.toml,netlify.toml}',
  '{mkdocs,antora,antora-playbook,_config,.readthedocs}.{yml,yaml}',
  // Other build tools
  '{pom.xml,.mvn,mvnw,mvnw.cmd,build.sbt,.bazelrc,.bazelversion,*.bazel,flake.nix,flake.lock}',
  '{build.xml,ivy.xml,ivysettings.xml}',
  // Deployment
  '{k8s,kubernetes,helm,charts,kustomize,terraform,ansible,deploy,deployment}',
  '{Dockerfile,Dockerfile.*,.dockerignore,Procfile,Tiltfile,fly.toml,skaffold.yaml,jitpack.yml,jreleaser.yml}',
  // Other CI services
  '{.circleci,.buildkite,.teamcity,Jenkinsfile,.gitlab-ci.yml,.travis.yml,azure-pipelines.yml,appveyor.yml}',
  // Bots
  '{{,.}codecov,.mergify,.coderabbit,.pre-commit-config,.asf,.gitpod}.{yml,yaml}',
  '{.renovaterc,.renovaterc.json,.releaserc,.releaserc.*,{,.}release-please-*.json,.all-contributorsrc}',
  // Editors and coding agents
  '{.editorconfig,.run,.fleet,.zed,.settings,.claude,.cursor,.cursorrules,.gemini,.junie,.windsurf,.agents,.mcp.json}',
];
const isOfKind = picomatch(
  KINDS.flatMap((glob) => [glob, `${glob}/**`]),
  { dot: true },
);

/** A library may follow the paths in such a file. Only a process runs a script. */
const SETTINGS_FILE = /\.(properties|ya?ml|conf|config|cfg|ini|toml|xml|json|txt|csv|env)$|(^|\/)\.env\.\w+$/;
const COMPOSE_FILE = /(^|\/)(docker-)?compose[^/]*\.ya?ml$/;
const BUILDS_OR_MOUNTS_PROJECT = /\b(build|context)["']?\s*:|[\s"'[]\.[./]*(:|["']?\s*$)|\$\{?PWD/m;

const TRIGGERS = /^on:.*(\r?\n([ \t].*)?)*/m;
const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$/;

const wordsIn = (text: string) => [...new Set(text.match(/[\w./\\*${}@+-]+/g))];

/** A word of a command, with the files that its program reads without being told. */
function withFilesOfCommand(word: string): string[] {
  if (/(^|\/)mvnw?(\.cmd)?$/.test(word)) return [word, 'pom.xml', '.mvn'];
  if (word === 'ant') return ['build.xml', 'ivy.xml', 'ivysettings.xml'];
  return /^(docker|podman)\b/.test(word) ? [word, 'Dockerfile', '.dockerignore'] : [word];
}

interface Sorted {
  /** Those that are neither build logic, nor on a class path, nor ignored. */
  readonly undeclared: readonly string[];
  /** The build logic, less what is ignored. */
  readonly scripts: readonly string[];
  /** The running workflow, and the files that its steps use. */
  readonly setUp: readonly string[];
  /** The user wants it to count. */
  readonly isTakenBack: (path: string) => boolean;
}

export class ToolFiles {
  readonly paths: ReadonlySet<string>;
  /** Build logic is as seldom read as they are. */
  readonly scripts: readonly string[];
  /** The files that any test may read: all other undeclared ones, and the tool files and scripts that those name. */
  readonly loose: readonly string[];
  readonly #names: ReadonlySet<string>;
  readonly #composes: () => boolean;

  constructor(sorted: Sorted, projectDirs: ReadonlySet<string>, workspace: Workspace) {
    const { undeclared, scripts, setUp, isTakenBack } = sorted;
    const inProject = (path: string) => {
      const dir = [...selfAndAncestors(path)].find((each) => projectDirs.has(each)) ?? '';
      return dir === '' ? path : path.slice(dir.length + 1);
    };
    const candidates = new Set(undeclared.filter((path) => isOfKind(inProject(path)) && !isTakenBack(path)));
    const nameable = new Set([...candidates, ...scripts]);
    const names = new FileNames([...nameable], workspace.root);
    const namedIn = (path: string, strings: readonly string[]) =>
      names
        .resolve({ strings, climbs: true, lists: false }, parentOf(path))
        .flatMap((named) =>
          nameable.has(named) || isOfKind(inProject(named)) ? names.filesUnder(named) : [],
        );
    const textOf = (path: string) => workspace.textOf(path) ?? '';
    // An earlier step may build an image or fill a cluster for the tests. Triggers only list paths.
    const usedBySteps = [
      ...setUp.filter((path) => !WORKFLOW.test(path)),
      ...[...workspace.snapshot.files.keys()].filter(
        (path) => WORKFLOW.test(path) && (setUp.includes(path) || /ripple/i.test(textOf(path))),
      ),
    ]
      .flatMap((path) =>
        namedIn(path, wordsIn(textOf(path).replace(TRIGGERS, '')).flatMap(withFilesOfCommand)),
      )
      .filter((path) => candidates.has(path));
    const loose = closure([...undeclared.filter((path) => !candidates.has(path)), ...usedBySteps], (path) =>
      SETTINGS_FILE.test(path) ? namedIn(path, wordsIn(textOf(path))) : [],
    );
    this.loose = [...loose].sort();
    this.scripts = scripts;
    this.paths = new Set([...candidates].filter((path) => !loose.has(path)));
    this.#names = new Set(
      [...this.paths].map((path) => /^(?:src\/)?([^/]*)/.exec(inProject(path))?.[1] ?? baseName(path)),
    );
    this.#composes = lazy(() =>
      [...workspace.snapshot.files.keys()].some(
        (path) => COMPOSE_FILE.test(path) && BUILDS_OR_MOUNTS_PROJECT.test(textOf(path)),
      ),
    );
  }

  /** Whether a string starts with the name of one, or of its folder. Code may join that to any folder. */
  isNamedBy(text: string): boolean {
    return this.#names.size > 0 && this.#names.has(/^(?:\.{0,2}[/\\])*([^/\\]*)/.exec(text)?.[1] ?? '');
  }

  /** Whether a library reads them or the scripts by itself, by the name of its file. */
  areReadBy(library: string): boolean {
    return (
      /^(dekorate-|quarkus-bootstrap|shrinkwrap-resolver|arquillian-cube|pax-exam|micronaut-test-resources)/.test(
        library,
      ) ||
      (library.includes('docker-compose') && this.#composes())
    );
  }
}
