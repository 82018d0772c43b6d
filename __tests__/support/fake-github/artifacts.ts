import { createHash, randomUUID } from 'node:crypto';
import { strFromU8, unzipSync } from 'fflate';
import { jsonOf } from './rest.js';
import type { FakeServer, Reply } from './server.js';

export interface Artifact {
  id: number;
  run: string;
  job: string;
  name: string;
  blocks: Map<string, Buffer>;
  zip?: Buffer;
  /** Set when the upload is finalized. */
  digest?: string;
  finalized: boolean;
  expired?: boolean;
}

const SERVICE = '/twirp/github.actions.results.api.v1.ArtifactService';
const MOST_PER_JOB = 500;
const refusal = (status: number, code: string, msg: string): Reply => ({ status, body: { code, msg } });

/** The artifact service, and the blob storage behind it. */
export class Artifacts {
  /** Oldest first. */
  readonly all: Artifact[] = [];
  readonly #tokens = new Map<string, { run: string; job: string }>();

  constructor(server: FakeServer) {
    const urlOf = ({ id }: Artifact) => `${server.url}/artifacts/blobs/${id}?sig=fake-signature`;
    const method = (name: string, rpc: string, handler: (body, named: Artifact | undefined, ids) => Reply) =>
      server.route(`artifacts.${name}`, `POST ${SERVICE}/${rpc}`, (call) => {
        const ids = this.#tokens.get(call.headers.authorization?.replace('Bearer ', '') ?? '');
        const body = jsonOf(call);
        if (!ids || body.workflow_run_backend_id !== ids.run)
          return refusal(401, 'unauthenticated', 'Bad token');
        return handler(
          body,
          this.all.find(({ run, name }) => run === ids.run && name === body.name),
          ids,
        );
      });

    method('create', 'CreateArtifact', ({ name }, named, ids) => {
      if (named)
        return refusal(
          409,
          'already_exists',
          'an artifact with this name already exists on the workflow run',
        );
      if (this.all.filter(({ job }) => job === ids.job).length >= MOST_PER_JOB)
        return refusal(400, 'invalid_argument', 'too many artifacts');
      const artifact = { id: this.all.length + 1, ...ids, name, blocks: new Map(), finalized: false };
      this.all.push(artifact);
      return { body: { ok: true, signed_upload_url: urlOf(artifact) } };
    });
    method('finalize', 'FinalizeArtifact', ({ size, hash }, named) => {
      if (!named?.zip) return refusal(404, 'not_found', 'artifact not found');
      if (Number(size) !== named.zip.length || hash !== digestOf(named.zip))
        return refusal(400, 'invalid_argument', 'size or hash differs');
      Object.assign(named, { finalized: true, digest: hash });
      return { body: { ok: true, artifact_id: String(named.id) } };
    });
    method('list', 'ListArtifacts', ({ name_filter, id_filter }, _named, ids) => {
      const artifacts = this.all
        .filter(({ run, finalized }) => run === ids.run && finalized)
        .filter(({ id, name }) => (name_filter ?? name) === name && Number(id_filter ?? id) === id)
        .map(({ id, run, job, name, zip, digest }) => ({
          workflow_run_backend_id: run,
          workflow_job_run_backend_id: job,
          database_id: String(id),
          name,
          size: String(zip.length),
          digest,
        }));
      return { body: { artifacts } };
    });
    method('locate', 'GetSignedArtifactURL', (_body, named) =>
      named?.finalized
        ? { body: { signed_url: urlOf(named) } }
        : refusal(404, 'not_found', 'artifact not found'),
    );

    server.route('artifacts.put', 'PUT /artifacts/blobs/{id}', ({ params, url, body }) => {
      const artifact = this.all[Number(params.id) - 1];
      if (!artifact || artifact.finalized) return { status: 403 };
      const part = url.searchParams.get('comp');
      if (part === 'block') artifact.blocks.set(url.searchParams.get('blockid'), body);
      else if (part === 'blocklist') {
        const listed = [...body.toString().matchAll(/<Latest>(.*?)<\/Latest>/g)];
        artifact.zip = Buffer.concat(listed.map(([, id]) => artifact.blocks.get(id)));
      } else artifact.zip = body;
      return { status: 201 };
    });
    server.route('artifacts.get', 'GET /artifacts/blobs/{id}', ({ params }) => {
      const zip = this.all[Number(params.id) - 1]?.zip;
      return zip ? { headers: { 'content-type': 'application/zip' }, body: zip } : { status: 404 };
    });
  }

  /** The runtime token of a new job in a workflow run. */
  token(run: string) {
    const job = randomUUID();
    const parts = [{ alg: 'none' }, { scp: `Actions.Results:${run}:${job}` }];
    const token = `${parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.')}.fake`;
    this.#tokens.set(token, { run, job });
    return token;
  }

  /** Gives a run the artifacts of another. */
  copy(artifacts: readonly Artifact[], run: string) {
    for (const artifact of artifacts) this.all.push({ ...artifact, run, id: this.all.length + 1 });
  }

  add(run: string, name: string, zip: Uint8Array) {
    const content = { zip: Buffer.from(zip), blocks: new Map(), finalized: true };
    this.all.push({ id: this.all.length + 1, run, job: '', name, ...content });
    return this.all.at(-1);
  }

  of(run: string) {
    return this.all.filter((each) => each.run === run && each.finalized);
  }

  /** The texts in an artifact, by path. */
  filesIn({ zip }: Artifact) {
    const entries = Object.entries(unzipSync(new Uint8Array(zip)));
    return Object.fromEntries(entries.map(([path, content]) => [path, strFromU8(content)]));
  }
}

function digestOf(zip: Buffer) {
  return `sha256:${createHash('sha256').update(zip).digest('hex')}`;
}
