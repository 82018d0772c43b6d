import type { Api } from './api.js';
import type { Connection } from './connection.js';

export async function connect(connection: Connection): Promise<Api> {
  return new (await import('./api.js')).Api(connection);
}
