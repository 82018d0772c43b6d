package ripple.agent;

/** Code that lists a class's members, by how its frames begin, as `package.Class.method`. */
final class Listers {
  private static final String SPRING = "org.springframework.";

  /** These list on behalf of their caller. Only Spring's ReflectionUtils keeps lists for another, and it has hooks. */
  static final String[] HELPERS = {
    "java.lang.Class.",
    "java.lang.Class$",
    "java.lang.reflect.Method.invoke",
    "java.security.AccessController.",
    "jdk.internal.reflect.",
    "sun.reflect.DelegatingMethodAccessorImpl.",
    "sun.reflect.GeneratedMethodAccessor",
    "sun.reflect.NativeMethodAccessorImpl.",
    "com.sun.proxy.",
    "jdk.proxy",
    "net.bytebuddy.",
    "org.junit.internal.MethodSorter.",
    "org.junit.platform.commons.support.ReflectionSupport.",
    "org.junit.platform.commons.util.ReflectionUtils.",
    SPRING + "cglib.core.ReflectUtils.addAllMethods",
    SPRING + "core.MethodIntrospector.",
    SPRING + "util.ClassUtils.",
    SPRING + "util.ReflectionUtils.",
  };

  /** These copy every member into a mock, nested classes too. A new one makes no difference until it is used. */
  static final String[] MOCK_MAKERS = {"org.mockito.internal.creation.bytebuddy.", "io.mockk.proxy.jvm."};

  /** To these, a new field or method makes no difference if it has no annotation and overrides nothing. */
  static final String[] OF_ANNOTATED = {
    // Proxies
    "java.lang.reflect.Proxy$ProxyBuilder.",
    "java.lang.reflect.ProxyGenerator.",
    "sun.misc.ProxyGenerator.",
    SPRING + "aop.framework.CglibAopProxy.doValidateClass",
    SPRING + "aop.framework.JdkDynamicAopProxy",
    SPRING + "aop.support.AopUtils.canApply",
    SPRING + "cglib.proxy.Enhancer.",
    SPRING + "cglib.reflect.FastClassEmitter.",
    // Spring's search for annotations
    SPRING + "core.BridgeMethodResolver.",
    SPRING + "core.annotation.AnnotationsScanner.",
    SPRING + "core.type.StandardAnnotationMetadata.getAnnotatedMethods",
    SPRING + "core.type.StandardAnnotationMetadata.hasAnnotatedMethods",
    // Beans
    SPRING + "aop.aspectj.annotation.ReflectiveAspectJAdvisorFactory.",
    SPRING + "beans.factory.annotation.AutowiredAnnotationBeanPostProcessor.",
    SPRING + "beans.factory.annotation.InitDestroyAnnotationBeanPostProcessor.",
    SPRING + "context.annotation.CommonAnnotationBeanPostProcessor.",
    SPRING + "context.event.EventListenerMethodProcessor.",
    SPRING + "orm.jpa.support.PersistenceAnnotationBeanPostProcessor.",
    SPRING + "scheduling.annotation.ScheduledAnnotationBeanPostProcessor.",
    // Controllers
    SPRING + "web.method.annotation.ExceptionHandlerMethodResolver.",
    SPRING + "web.servlet.handler.AbstractHandlerMethodMapping.detectHandlerMethods",
    SPRING + "web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter.",
    // Spring's support for tests
    SPRING + "boot.test.context.ImportsContextCustomizerFactory.",
    SPRING + "boot.test.mock.mockito.DefinitionsParser.",
    SPRING + "boot.test.mock.mockito.MockitoPostProcessor.",
    SPRING + "boot.test.mock.mockito.MockitoTestExecutionListener.",
    SPRING + "test.context.bean.override.BeanOverrideHandler.",
    SPRING + "test.context.junit.jupiter.SpringExtension.",
    SPRING + "test.context.support.DynamicPropertiesContextCustomizerFactory.",
    SPRING + "test.context.transaction.TransactionalTestExecutionListener.",
    // Mockito's annotations in a test, but not the injection into an @InjectMocks object, which goes by type
    "org.mockito.internal.configuration.IndependentAnnotationEngine.",
    "org.mockito.internal.configuration.SpyAnnotationEngine.",
    "org.mockito.internal.configuration.injection.scanner.",
    // JUnit, but neither JUnit 3 nor @MethodSource, which go by name
    "org.junit.jupiter.engine.descriptor.ExtensionUtils.",
    "org.junit.jupiter.engine.discovery.ClassSelectorResolver.",
    "org.junit.jupiter.engine.discovery.predicates.",
    "org.junit.platform.commons.util.AnnotationUtils.",
    "org.junit.runners.model.TestClass.",
  };

  private Listers() {}
}
