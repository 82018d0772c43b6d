// Edits to which classes, resources and libraries there are.
import type { Cases } from '../../support/traced/selection.js';

const RESOURCES = 'app/src/main/resources';
const loads = (name: string) =>
  `try { Class.forName("${name}"); return true; } catch (ClassNotFoundException absent) { return false; }`;
const textOf = (name: string) => `new String(Subject.class.getResourceAsStream("/${name}").readAllBytes())`;
const exists = (name: string) => `Subject.class.getResource("/${name}") != null`;
const returning = (name: string, value: string) =>
  `public class ${name} { public static int m() { return ${value}; } }`;
const SERVICE = { 'app/src/main/java/PKG/Service.java': 'public interface Service {}' };
const UNUSED = { 'PKGlib/Unused.java': returning('Unused', '«1¦2»') };
const LISTER = {
  'PKGlister/Lister.java': `public class Lister {
    public static int count(Class<?> beside) throws Exception {
      return new File(beside.getResource("A.class").toURI()).getParentFile().list().length; }
    public static int places(Class<?> beside) throws Exception {
      count(beside); return Collections.list(beside.getClassLoader().getResources(beside.getPackageName() + "/")).size(); } }`,
};

export const selects: Cases = {
  'a class that was looked for and missing': { main: '«¦class A {}»', run: loads('PKG.A') },
  'a deleted class': { main: '«class A {}¦»', run: loads('PKG.A') },
  'a renamed class': { main: 'class «A¦B» {}', run: loads('PKG.A') },
  'a deleted class that was nested in another test': {
    test: 'class Other { @Test void test() {} «static class Helper {}¦» }',
    run: loads('PKG.Other$Helper'),
  },
  'a new class in a listed package': {
    libraries: { 'lister-1.jar': LISTER },
    main: 'class A {} «¦class B {}»',
    run: 'PKGlister.Lister.count(A.class)',
  },
  "a new class that hides a library's": {
    libraries: { 'a-1.jar': { 'PKGlib/Twin1.java': returning('Twin1', '1') } },
    files: { 'app/src/main/java/PKGlib/Twin2.java': `«¦${returning('Twin2', '2')}»` },
    run: 'PKGlib.Twin1.m()',
  },
  'a new class among the tests that hides another': {
    files: {
      'app/src/main/java/PKG/Twin1.java': returning('Twin1', '1'),
      'app/src/test/java/PKG/Twin2.java': `«¦${returning('Twin2', '2')}»`,
    },
    run: 'Twin1.m()',
  },
  'a new provider of a service': {
    files: {
      ...SERVICE,
      'app/src/main/java/PKG/A.java': 'public class A implements Service {}',
      [`${RESOURCES}/META-INF/services/PKG.Service`]: '«#¦»PKG.A',
    },
    run: 'ServiceLoader.load(Service.class).findFirst().isPresent()',
  },
  'a resource that was read': { files: { [`${RESOURCES}/PKG.txt`]: '«a¦b»' }, run: textOf('PKG.txt') },
  'a resource that an earlier class read': {
    files: { [`${RESOURCES}/PKG.txt`]: '«a¦b»' },
    main: `class A { static String text; static void load() throws Exception { text = ${textOf('PKG.txt').replace('Subject', 'A')}; } }`,
    earlier: 'A.load();',
    run: 'A.text',
  },
  'the size of a resource': {
    files: { [`${RESOURCES}/PKG.txt`]: '«a¦bb»' },
    run: 'new File(Subject.class.getResource("/PKG.txt").toURI()).length()',
  },
  'a new resource': { files: { [`${RESOURCES}/PKG.txt`]: '«¦a»' }, run: exists('PKG.txt') },
  'a removed resource': { files: { [`${RESOURCES}/PKG.txt`]: '«a¦»' }, run: exists('PKG.txt') },
  'a resource that hides another': {
    files: { [`${RESOURCES}/PKG.txt`]: 'a', 'app/src/test/resources/PKG.txt': '«¦b»' },
    run: textOf('PKG.txt'),
  },
  'a library whose class ran': {
    libraries: { 'a-«1¦2».jar': { 'PKGlib/A.java': returning('A', '«1¦2»') } },
    run: 'PKGlib.A.m()',
  },
  'the name of a library that was not opened': {
    libraries: { 'a-«1¦2».jar': UNUSED },
    run: 'Arrays.toString(((java.net.URLClassLoader) Subject.class.getClassLoader()).getURLs()).contains("/a-1.jar")',
  },
  'a library that changed under one name': {
    libraries: { 'a-1-SNAPSHOT.jar': { 'PKGlib/A.java': returning('A', '«1¦2»') } },
    run: 'PKGlib.A.m()',
  },
  'a library whose resource was read': {
    libraries: { 'a-«1¦2».jar': { 'PKG.txt': '«a¦b»' } },
    run: textOf('PKG.txt'),
  },
  "an unopened library's new service": {
    libraries: {
      'a-«1¦2».jar': {
        'PKGlib/A.java': 'public class A implements PKG.Service {}',
        'META-INF/services/PKG.Service': '«¦PKGlib.A»',
      },
    },
    files: SERVICE,
    run: 'ServiceLoader.load(Service.class).findFirst().isPresent()',
  },
  "an unopened library's new class that was looked for": {
    libraries: { 'a-«1¦2».jar': { ...UNUSED, 'PKGlib/A.java': '«¦class A {}»' } },
    run: loads('PKGlib.A'),
  },
  "an unopened library's new resource in its own package": {
    libraries: { 'a-«1¦2».jar': { ...UNUSED, 'PKGlib/a.txt': '«¦a»' } },
    run: exists('PKGlib/a.txt'),
  },
  "an unopened library's new class that hides another's": {
    libraries: {
      'a-«1¦2».jar': { ...UNUSED, 'PKGother/Twin2.java': `«¦${returning('Twin2', '2')}»` },
      'b-1.jar': { 'PKGother/Twin1.java': returning('Twin1', '1') },
    },
    run: 'PKGother.Twin1.m()',
  },
  "an unopened library's new package within a listed one": {
    libraries: {
      'lister-1.jar': LISTER,
      'a-«1¦2».jar': { ...UNUSED, 'PKG/': '«¦folder»', 'PKG/more/B.java': '«¦class B {}»' },
    },
    main: 'class A {}',
    run: 'PKGlister.Lister.places(A.class)',
  },
  'reordered libraries': {
    libraries: { '«a¦b»-1.jar': { 'PKG.txt': '«a¦b»' }, '«b¦a»-1.jar': { 'PKG.txt': '«b¦a»' } },
    run: textOf('PKG.txt'),
  },
};

export const saves: Cases = {
  'a resource that was not read': {
    files: { [`${RESOURCES}/PKG.txt`]: 'a', [`${RESOURCES}/PKG-other.txt`]: '«a¦bb»' },
    run: textOf('PKG.txt'),
  },
  'a resource that was only looked for': {
    files: { [`${RESOURCES}/PKG.txt`]: '«a¦b»' },
    run: exists('PKG.txt'),
  },
  'a library that was not opened': {
    libraries: {
      'a-«1¦2».jar': { ...UNUSED, 'PKGlib/New.java': '«¦class New {}»', 'PKGlib/a.txt': '«a¦b»' },
      'b-1.jar': { 'PKGother/B.java': returning('B', '1') },
    },
    run: 'PKGother.B.m()',
  },
  'a deleted test that ran earlier': {
    files: {
      'app/src/test/java/PKG/Earlier.java': '«public class Earlier { @Test public void test() {} }¦»',
    },
    run: '1',
  },
};
