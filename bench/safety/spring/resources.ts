import { append, replace, type Edit } from '../logic/edits.js';
import { resource } from './edits.js';

const LONGER_LOANS = 'depot.loan-days=8';

/** Spring reads most of these once and caches them, so the class that fails is often not the one that read. */
export const CHANGED_RESOURCES: readonly Edit[] = [
  [
    'a template names no property',
    replace(resource('templates/member/join.html'), "field('postcode')", "field('town')"),
  ],
  [
    'a fragment names no message',
    replace(resource('templates/fragments/field.html'), '#{member.', '#{user.'),
  ],
  [
    'a German message changes, and keeps its length',
    replace(resource('messages_de.properties'), 'liegt bereit', 'steht bereit'),
  ],
  ['a setting changes', replace(resource('application.properties'), 'depot.loan-days=7', LONGER_LOANS)],
  ['a seeded row changes', replace(resource('data.sql'), "'2024-03-01'", "'2024-02-29'")],
];

export const ADDED_RESOURCES: readonly Edit[] = [
  [
    'an English bundle hides the default',
    append(resource('messages_en.properties'), 'rule.on-loan=Somebody has it'),
  ],
  [
    'a test resource hides a template',
    append('src/test/resources/templates/report/usage.html', '<p>Nothing</p>'),
  ],
  ['settings in config/ on the class path', append(resource('config/application.properties'), LONGER_LOANS)],
  ['settings in config/ in the working folder', append('config/application.properties', LONGER_LOANS)],
];
