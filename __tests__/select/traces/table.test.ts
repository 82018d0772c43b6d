import { testTraces } from '../../support/traced/selection.js';
import * as classPath from './cases-class-path.js';
import * as files from './cases-files.js';
import * as linking from './cases-linking.js';
import * as reflection from './cases-reflection.js';

const tables = [linking, reflection, classPath, files];

testTraces({
  selects: Object.assign({}, ...tables.map(({ selects }) => selects)),
  saves: Object.assign({}, ...tables.map(({ saves }) => saves)),
});
