package dev.odeon.processor.trace;

import com.sun.source.util.Trees;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Member;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.read.Visibility;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** The tracer for javac, whose trees it reads. */
final class TreeTracer implements Tracer {
  private static final int MOST_WRAPPERS = 4;

  private final Interpreter.Setting setting;

  private TreeTracer(Model model, Graph graph, ProcessingEnvironment environment, Trees trees) {
    Elements elements = environment.getElementUtils();
    Types types = environment.getTypeUtils();
    Sources sources = new Sources(trees, model.type());
    setting =
        new Interpreter.Setting(
            model,
            graph,
            elements,
            types,
            sources,
            new Resolver(elements, types),
            new FieldFacts(sources, model.type(), elements),
            new Visibility(elements, model.type()));
  }

  static Optional<Tracer> open(Model model, Graph graph, ProcessingEnvironment environment) {
    return trees(environment, MOST_WRAPPERS)
        .map(trees -> new TreeTracer(model, graph, environment, trees));
  }

  /**
   * Gradle wraps javac's environment in a class, and IntelliJ in a proxy; each keeps it in a field.
   */
  private static Optional<Trees> trees(Object wrapper, int wrappers) {
    if (wrapper instanceof ProcessingEnvironment environment
        && wrapper.getClass().getName().startsWith("com.sun.tools.javac.")) {
      return Optional.of(Trees.instance(environment));
    }
    if (wrappers == 0) {
      return Optional.empty();
    }
    if (Proxy.isProxyClass(wrapper.getClass())) {
      return trees(Proxy.getInvocationHandler(wrapper), wrappers - 1);
    }
    for (Class<?> type = wrapper.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        Optional<Trees> found =
            environmentIn(field, wrapper).flatMap(inner -> trees(inner, wrappers - 1));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Object> environmentIn(Field field, Object wrapper) {
    try {
      return field.trySetAccessible()
          ? Optional.ofNullable(field.get(wrapper)).filter(ProcessingEnvironment.class::isInstance)
          : Optional.empty();
    } catch (IllegalAccessException | SecurityException closed) {
      return Optional.empty();
    }
  }

  @Override
  public Trace trace(Body body) {
    if (setting.sources().method(body.method()).isEmpty()) {
      throw Untraceable.because(
          "its source isn't compiled with the model. Compile them together, or move it into the model.");
    }
    try {
      return new BodyTracer(setting, body).trace();
    } catch (StackOverflowError tooDeep) {
      throw Untraceable.because("an expression nests too deeply. Break it into statements.");
    }
  }

  @Override
  public Optional<Member> member(VariableElement field) {
    return setting.facts().member(field);
  }

  @Override
  public Optional<String> changedComponent(TypeElement record) {
    List<String> numbers =
        record.getRecordComponents().stream()
            .filter(component -> component.asType().getKind().isPrimitive())
            .map(component -> component.getSimpleName().toString())
            .toList();
    return ElementFilter.constructorsIn(record.getEnclosedElements()).stream()
        .filter(own -> own.getParameters().size() == record.getRecordComponents().size())
        .flatMap(own -> setting.sources().method(own).stream())
        .flatMap(Records::changedNames)
        .filter(numbers::contains)
        .findFirst();
  }

  @Override
  public boolean seesSource() {
    return true;
  }

  @Override
  public boolean keepsArgument(VariableElement field) {
    return setting.facts().keepsArgument(field);
  }
}
