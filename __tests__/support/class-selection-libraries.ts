// Stand-ins for library classes. Selection goes by their names, so they need no behaviour.
const annotation =
  (elements = '') =>
  (name: string) =>
    `@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) public @interface ${name} { ${elements} }`;
const type =
  (members = '') =>
  (name: string) =>
    `public class ${name} { ${members} }`;

const STAND_INS = {
  'com.github.javaparser.utils.ProjectRoot': type(),
  'com.lemonappdev.konsist.api.Konsist': type(),
  'com.tngtech.archunit.ClassFileImporter': type(),
  'groovy.lang.GroovyObject': (name: string) => `public interface ${name} {}`,
  'io.quarkus.test.junit.QuarkusTest': annotation(),
  'jakarta.xml.bind.JAXBContext': type(),
  'junit.framework.TestCase': type(),
  'lib.Hook': (name: string) => `public interface ${name} {}`,
  'lib.Lib': type(
    'public static void take(Object... any) {} public static void named(String name) {} public static void readDirectory(String name) {}',
  ),
  'lib.Magic': annotation(),
  'lib.Server': type(),
  'lib.Token': (name: string) => `public class ${name}<T> {}`,
  'org.gradle.testkit.runner.GradleRunner': type(),
  'org.junit.Rule': annotation(),
  'org.junit.jupiter.api.Disabled': annotation(),
  'org.junit.jupiter.api.Nested': annotation(),
  'org.junit.jupiter.api.Test': annotation(),
  'org.junit.runners.Suite': type(annotation('Class<?>[] value();')('SuiteClasses')),
  'org.mockito.Mock': annotation(),
  'org.slf4j.LoggerFactory': type(
    'public static Object getLogger(Class<?> type) { return null; } public static Object getLogger(String name) { return null; }',
  ),
  'org.springframework.boot.test.autoconfigure.WebMvcTest': annotation(
    'org.springframework.context.annotation.ComponentScan.Filter[] includeFilters() default {}; Class<?>[] value() default {};',
  ),
  'org.springframework.context.annotation.ComponentScan': annotation(
    `Filter[] includeFilters(); ${annotation()('Filter')}`,
  ),
  'org.springframework.boot.test.autoconfigure.DataJpaTest': annotation(),
  'org.springframework.boot.test.autoconfigure.AutoConfigureTestDatabase': annotation(),
  'org.springframework.stereotype.Controller': annotation(),
  'org.springframework.boot.test.context.SpringBootTest': annotation(),
  'org.springframework.core.DefaultParameterNameDiscoverer': type(),
  'org.springframework.stereotype.Component': annotation(),
  'org.testcontainers.containers.GenericContainer': type(
    'public void withReuse(boolean reuse) {} public void withFileSystemBind(String from, String to) {}',
  ),
  'org.testng.annotations.BeforeSuite': annotation(),
  'org.testng.annotations.Factory': annotation(),
  'org.testng.annotations.Test': annotation('String[] dependsOnGroups() default {};'),
};

/** By file name. */
export const LIBRARY_SOURCES = Object.fromEntries(
  Object.entries(STAND_INS).map(([name, declare]) => {
    const dot = name.lastIndexOf('.');
    return [
      `${name.replaceAll('.', '/')}.java`,
      `package ${name.slice(0, dot)}; ${declare(name.slice(dot + 1))}`,
    ];
  }),
);

export const IMPORTS = ['java.io.*', 'java.nio.file.*', 'java.util.*', ...Object.keys(STAND_INS)]
  .filter((name) => name !== 'org.testng.annotations.Test')
  // Their mere import would put more files into the key of every task.
  .filter((name) => !/konsist|javaparser|testkit/.test(name))
  .map((name) => `import ${name};`)
  .join(' ');
