package ripple.agent;

/** Code that lists a class's members, by how its frames begin, as `package.Class.method`. */
final class Listers {
  /** These list on behalf of their caller, and keep nothing for another. */
  static final String[] HELPERS = {
    "java.lang.Class.", "java.lang.Class$", "java.security.AccessController.",
    "org.springframework.util.ReflectionUtils.", "org.springframework.util.ClassUtils.",
    "org.springframework.core.MethodIntrospector.",
  };

  /** To these, a new member makes no difference if it has no annotation and overrides nothing. */
  static final String[] OF_ANNOTATED = {
    "org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor.",
  };

  private Listers() {}
}
