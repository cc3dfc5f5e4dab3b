package dev.odeon.processor;

import java.lang.reflect.Proxy;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.SourceVersion;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The ways in which build tools come between a compiler and a processor. */
final class Environments {
  private Environments() {}

  /** Returns the processor, to be started in a changed environment. */
  static Processor processorIn(UnaryOperator<ProcessingEnvironment> change) {
    Processor processor = new OdeProcessor();
    return proxy(
        Processor.class,
        (proxy, method, arguments) ->
            method.getName().equals("init")
                ? method.invoke(processor, change.apply((ProcessingEnvironment) arguments[0]))
                : method.invoke(processor, arguments));
  }

  /** Returns a proxy whose handler keeps the environment in a field, as IntelliJ's does. */
  static ProcessingEnvironment proxied(ProcessingEnvironment environment) {
    return proxy(
        ProcessingEnvironment.class,
        (proxy, method, arguments) -> method.invoke(environment, arguments));
  }

  /** Returns a proxy that gives no sign of the environment behind it. */
  static ProcessingEnvironment sealed(ProcessingEnvironment environment) {
    AtomicReference<Object> hidden = new AtomicReference<>(environment);
    return proxy(
        ProcessingEnvironment.class,
        (proxy, method, arguments) -> method.invoke(hidden.get(), arguments));
  }

  private static <T> T proxy(Class<T> type, java.lang.reflect.InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            Environments.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  /** A class that keeps the environment in a private field, as Gradle's does. */
  static class Wrapper implements ProcessingEnvironment {
    private final ProcessingEnvironment delegate;

    Wrapper(ProcessingEnvironment delegate) {
      this.delegate = delegate;
    }

    @Override
    public Map<String, String> getOptions() {
      return delegate.getOptions();
    }

    @Override
    public Messager getMessager() {
      return delegate.getMessager();
    }

    @Override
    public Filer getFiler() {
      return delegate.getFiler();
    }

    @Override
    public Elements getElementUtils() {
      return delegate.getElementUtils();
    }

    @Override
    public Types getTypeUtils() {
      return delegate.getTypeUtils();
    }

    @Override
    public SourceVersion getSourceVersion() {
      return delegate.getSourceVersion();
    }

    @Override
    public Locale getLocale() {
      return delegate.getLocale();
    }
  }
}
