package dev.odeon.processor;

import dev.odeon.annotations.Ode;
import dev.odeon.processor.derive.Derivation;
import dev.odeon.processor.derive.Deriver;
import dev.odeon.processor.derive.ModelFields;
import dev.odeon.processor.emit.SystemWriter;
import dev.odeon.processor.fuse.KernelPlanner;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.read.ModelReader;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import dev.odeon.processor.trace.Trace;
import dev.odeon.processor.trace.Tracer;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/** Takes one model through the stages, and writes its system. */
final class ModelCompiler {
  private final TypeElement type;
  private final ProcessingEnvironment environment;
  private final Reporter reporter;

  ModelCompiler(TypeElement type, ProcessingEnvironment environment, Reporter reporter) {
    this.type = type;
    this.environment = environment;
    this.reporter = reporter;
  }

  /** Returns false, having said nothing, if a body uses a name that is worth waiting for. */
  boolean compile(Predicate<String> isAwaited) {
    Optional<Model> read = new ModelReader(type, environment, reporter).read();
    if (read.isEmpty()) {
      return true;
    }
    Model model = read.get();
    Graph graph = new Graph();
    Tracer tracer = Tracer.of(model, graph, environment);
    Tracing tracing = new Tracing(model, tracer);
    if (tracing.missingNames().anyMatch(isAwaited)) {
      return false;
    }
    tracing.report(reporter);
    Function<Map<Body, Trace>, Optional<String>> stages =
        traces -> {
          Derivation derivation = new Deriver(model, graph, traces, reporter).derive();
          return SystemWriter.source(
              derivation,
              ModelFields.of(derivation, tracer, environment),
              KernelPlanner.plan(derivation, reporter));
        };
    String source =
        stages
            .apply(tracing.traces())
            .orElseGet(
                () -> {
                  String why =
                      "it has more distinct constants than a class file can hold. Keep them in an array that is a field of the model.";
                  reporter.report(
                      type,
                      model.tracing() == Ode.Tracing.REQUIRED
                          ? Message.BODY
                          : Message.CALLED_THROUGH,
                      type.getSimpleName(),
                      why);
                  return stages.apply(Map.of()).orElseThrow();
                });
    if (!reporter.hasErrors()) {
      write(model.name(), source);
    }
    return true;
  }

  private void write(String name, String source) {
    PackageElement home = environment.getElementUtils().getPackageOf(type);
    String qualified = home.isUnnamed() ? name : home.getQualifiedName() + "." + name;
    try (Writer file = environment.getFiler().createSourceFile(qualified, type).openWriter()) {
      file.write(source);
    } catch (FilerException taken) {
      reporter.report(type, Message.CLASS_NAME, name, "its package has one of that name");
    } catch (IOException failure) {
      reporter.report(
          type,
          Message.OPTION,
          "The file of " + name + " can't be written: " + failure.getMessage());
    }
  }
}
