package dev.odeon.processor;

import dev.odeon.processor.derive.Derivation;
import dev.odeon.processor.derive.Deriver;
import dev.odeon.processor.derive.ModelFields;
import dev.odeon.processor.emit.SystemWriter;
import dev.odeon.processor.fuse.Fusion;
import dev.odeon.processor.fuse.KernelPlanner;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.lanes.LanePlanner;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Hierarchy;
import dev.odeon.processor.read.Lag;
import dev.odeon.processor.read.LagReader;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.read.ModelReader;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import dev.odeon.processor.trace.Trace;
import dev.odeon.processor.trace.Tracer;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Takes one model through the stages, and writes its system. */
final class ModelCompiler {
  private final TypeElement type;
  private final ProcessingEnvironment environment;
  private final Reporter reporter;
  private final Graph graph = new Graph();

  ModelCompiler(TypeElement type, ProcessingEnvironment environment, Reporter reporter) {
    this.type = type;
    this.environment = environment;
    this.reporter = reporter;
  }

  /** Returns false, having said nothing, if a body uses a name that is worth waiting for. */
  boolean compile(Predicate<String> isAwaited) {
    Model model = new ModelReader(type, environment, reporter).read().orElse(null);
    if (model == null) {
      return true;
    }
    LagReader.checkStrays(model, reporter);
    Tracer tracer = Tracer.of(model, graph, environment);
    Tracing tracing = new Tracing(model, graph, tracer, reporter);
    if (tracing.missingNames().anyMatch(isAwaited)) {
      return false;
    }
    tracing.report();
    if (!reporter.hasErrors()) {
      String source =
          translated(model, tracer, tracing)
              .or(() -> source(model, tracer, Map.of()))
              .orElseThrow();
      if (!reporter.hasErrors()) {
        write(model.name(), source);
      }
    }
    return true;
  }

  /** Returns the source for the traced bodies, or says why they must be called after all. */
  private Optional<String> translated(Model model, Tracer tracer, Tracing tracing) {
    try {
      Optional<String> source = source(model, tracer, tracing.traces());
      if (source.isEmpty()) {
        tracing.reportTooManyConstants();
      }
      return source;
    } catch (RuntimeException | StackOverflowError fault) {
      tracing.reportUnexpected(model.equations().sources().get(0), fault);
      return Optional.empty();
    }
  }

  private Optional<String> source(Model model, Tracer tracer, Map<Body, Trace> traces) {
    Derivation derivation = new Deriver(model, graph, traces, reporter).derive();
    ModelFields fields = ModelFields.of(derivation, tracer, environment);
    if (!fields.complete()) {
      reportUnwatched(fields, tracer);
    }
    // A kernel holds whole steps, within which the past would have to be looked up.
    List<Fusion> kernels =
        Lag.of(model).isEmpty() ? KernelPlanner.plan(derivation, reporter) : List.of();
    return SystemWriter.source(
        derivation,
        fields,
        kernels,
        LanePlanner.plan(derivation, kernels, environment.getElementUtils()));
  }

  private void reportUnwatched(ModelFields fields, Tracer tracer) {
    String reveal =
        tracer.seesSource() ? "Give it accessors that do nothing else" : "Let its package see it";
    for (VariableElement field : Hierarchy.instanceFields(type)) {
      boolean isFinal = field.getModifiers().contains(Modifier.FINAL);
      TypeKind kind = field.asType().getKind();
      if ((isFinal && kind != TypeKind.ARRAY)
          || fields.inputs().stream().anyMatch(input -> input.field().equals(field))) {
        continue;
      }
      if (tracer.member(field).isEmpty()) {
        reporter.report(
            field,
            Message.UNWATCHED,
            field.getSimpleName(),
            isFinal ? reveal : reveal + ", or make it final");
      } else if (!isFinal && !kind.isPrimitive()) {
        reporter.report(
            field,
            Message.UNWATCHED,
            field.getSimpleName(),
            "Make it final, or a primitive, an enum or an array of them");
      }
    }
  }

  private void write(String name, String source) {
    PackageElement home = environment.getElementUtils().getPackageOf(type);
    String qualified = home.isUnnamed() ? name : home.getQualifiedName() + "." + name;
    try (Writer file = environment.getFiler().createSourceFile(qualified, type).openWriter()) {
      file.write(source);
    } catch (FilerException taken) {
      reporter.report(type, Message.CLASS_NAME, name, "its package has one of that name");
    } catch (IOException failure) {
      reporter.report(type, Message.UNWRITABLE, name, failure);
    }
  }
}
