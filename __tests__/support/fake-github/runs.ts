import type { Artifacts } from './artifacts.js';
import { REPOSITORY_ID, type Pull } from './pulls.js';
import { paged, timeOf, type Rest } from './rest.js';
import { failure, type Call, type Reply } from './server.js';

export interface Run extends Omit<Pull, 'state'> {
  id: string;
  name: string;
  event: string;
  pullRequests: number[];
  attempt: number;
  /** Null while it is active. */
  conclusion: string | null;
  createdAt: number;
  startedBy: string;
}

const MONTH_MS = 30 * 86_400_000;
const MOST_RE_RUNS = 50;

/** Workflow runs, and their artifacts as another run sees them. Nothing runs by itself: a test plays the runner. */
export class Runs {
  readonly all: Run[] = [];
  readonly #artifacts: Artifacts;

  constructor(rest: Rest, artifacts: Artifacts) {
    this.#artifacts = artifacts;
    const withRun = (handler: (run: Run, call: Call) => Reply) => (call: Call) => {
      const run = this.get(call.params.id);
      return run ? handler(run, call) : failure(404, 'Not Found');
    };
    rest.route('runs.list', 'GET actions/runs', ['actions', 'read'], (call) => {
      const fits = (name: string, value: string) => (call.url.searchParams.get(name) ?? value) === value;
      const runs = this.all.filter(({ event, head }) => fits('event', event) && fits('head_sha', head));
      return paged(call, runs.toReversed(), (page) => ({
        workflow_runs: page.map((run) => this.#shown(run)),
      }));
    });
    rest.route(
      'runs.get',
      'GET actions/runs/{id}',
      ['actions', 'read'],
      withRun((run) => ({ body: this.#shown(run) })),
    );
    rest.route(
      'runs.rerun',
      'POST actions/runs/{id}/rerun',
      ['actions', 'write'],
      withRun((run, call) => {
        if (run.conclusion === null) return failure(403, 'This workflow is already running');
        if (Date.now() - run.createdAt > MONTH_MS)
          return failure(403, 'Unable to retry this workflow run because it was created over a month ago');
        if (run.attempt > MOST_RE_RUNS) return failure(403, 'This workflow run has been re-run too often');
        this.reRun(run, rest.loginOf(call));
        return { status: 201, body: {} };
      }),
    );
    rest.route(
      'runs.artifacts',
      'GET actions/runs/{id}/artifacts',
      ['actions', 'read'],
      withRun((run, call) =>
        paged(call, artifacts.of(run.id), (page) => ({
          artifacts: page.map(({ id, name, expired = false }) => ({ id, name, expired })),
        })),
      ),
    );
    rest.route('runs.download', 'GET actions/artifacts/{id}/zip', ['actions', 'read'], ({ params }) => {
      const artifact = artifacts.all[Number(params.id) - 1];
      if (!artifact?.finalized) return failure(404, 'Not Found');
      const location = `${rest.server.url}/artifacts/blobs/${artifact.id}?sig=fake-signature`;
      return artifact.expired ? failure(410, 'Artifact has expired') : { status: 302, headers: { location } };
    });
  }

  get(id: string) {
    return this.all.find((run) => run.id === id);
  }

  /** A run for a pull request's head that began a minute ago, and by default has failed. */
  add(number: number, { head, branch, source }: Pull, more: Partial<Run> = {}) {
    this.all.push({
      id: String(1000 + this.all.length),
      name: 'CI',
      event: 'pull_request',
      ...{ head, branch, source },
      pullRequests: source === REPOSITORY_ID ? [number] : [],
      attempt: 1,
      conclusion: 'failure',
      createdAt: Date.now() - 60_000,
      startedBy: 'author',
      ...more,
    });
    return this.all.at(-1);
  }

  /** "Re-run all jobs", which drops the artifacts. */
  reRun(run: Run, startedBy: string) {
    for (const artifact of this.#artifacts.of(run.id)) Object.assign(artifact, { run: '', finalized: false });
    Object.assign(run, { attempt: run.attempt + 1, conclusion: null, startedBy });
  }

  #shown(run: Run) {
    return {
      id: Number(run.id),
      name: run.name,
      workflow_id: this.all.findIndex(({ name }) => name === run.name) + 1,
      event: run.event,
      head_sha: run.head,
      head_branch: run.branch,
      repository: { id: REPOSITORY_ID },
      head_repository: { id: run.source },
      pull_requests: run.pullRequests.map((number) => ({ number, base: { repo: { id: REPOSITORY_ID } } })),
      run_attempt: run.attempt,
      status: run.conclusion === null ? 'in_progress' : 'completed',
      conclusion: run.conclusion,
      created_at: timeOf(run.createdAt),
      triggering_actor: { login: run.startedBy },
    };
  }
}
