package dev.odeon.processor.trace;

import dev.odeon.processor.graph.KnownFunction;
import dev.odeon.processor.graph.Member;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.trace.Value.Cells;
import dev.odeon.processor.trace.Value.Choice;
import dev.odeon.processor.trace.Value.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Makes, reads and writes arrays: those that tracing dissolves, and the model's own. */
final class ArrayValues {
  private static final int LONGEST_SEARCH = 256;
  private static final KnownFunction CHECK_INDEX = new KnownFunction(Objects.class, "checkIndex");

  private final Interpreter run;

  ArrayValues(Interpreter run) {
    this.run = run;
  }

  Cells of(TypeMirror elementType, List<Value> values) {
    run.spend(values.size());
    return new Cells(
        elementType, values.stream().map(value -> new Cell(elementType, value)).toList());
  }

  Cells readOnly(TypeMirror elementType, List<Value> values) {
    Cells array = of(elementType, values);
    Untraceable protection =
        Untraceable.impure("it writes to an array of constants. Copy the array first.");
    array.cells().forEach(cell -> cell.protection = protection);
    return array;
  }

  /** Returns a new array, of arrays if there are several lengths. */
  Cells allocate(TypeMirror innermost, List<Node> lengths) {
    int length = constant(lengths.get(0), "makes an array whose length");
    if (length < 0) {
      throw Untraceable.because("it makes an array of length " + length + ". Mend that.");
    }
    run.spend(length);
    TypeMirror elementType = innermost;
    for (int i = 1; i < lengths.size(); i++) {
      elementType = run.types.getArrayType(elementType);
    }
    Value zero = innermost.getKind().isPrimitive() ? run.placeholder(innermost) : null;
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      cells.add(
          new Cell(
              elementType,
              lengths.size() > 1 ? allocate(innermost, lengths.subList(1, lengths.size())) : zero));
    }
    return new Cells(elementType, cells);
  }

  static int constant(Node number, String what) {
    if (!number.isConstant()) {
      throw Untraceable.because(
          "it "
              + what
              + " isn't a constant. Use a literal, a constant field or the length of a state's array.");
    }
    return (int) number.number();
  }

  Node length(Value array) {
    run.spend(1);
    if (array instanceof Cells cells) {
      return run.graph.constant(cells.cells().size());
    }
    if (array instanceof Choice choice) {
      return run.graph.select(
          choice.condition(), length(choice.ifTrue()), length(choice.ifFalse()));
    }
    Node node = reference(array).node();
    Optional<Node> known =
        node.op() == Op.MEMBER
            ? run.constants.length(node.detail(Member.class).field())
            : Optional.empty();
    return known.orElseGet(
        () -> run.graph.make(Op.LENGTH, ValueType.INT, List.of(node), null, run.machine.guard()));
  }

  /** Returns the elements of an array whose length is known. */
  List<Value> elements(Value array) {
    List<Value> values = new ArrayList<>();
    int length = constant(length(array), "goes through an array whose length");
    for (int i = 0; i < length; i++) {
      values.add(read(array, run.graph.constant(i)));
    }
    return values;
  }

  TypeMirror elementType(Value array) {
    if (run.operators.typeOf(array) instanceof ArrayType type && type.getKind() == TypeKind.ARRAY) {
      return type.getComponentType();
    }
    throw Untraceable.because("it goes through something that isn't an array. Use an array.");
  }

  Value read(Value array, Node index) {
    run.spend(1);
    if (run.typingOnly) {
      return run.placeholder(elementType(array));
    }
    if (array instanceof Choice choice) {
      return run.machine.branch(
          choice.condition(),
          () -> read(choice.ifTrue(), index),
          () -> read(choice.ifFalse(), index));
    }
    Value source = index.isConstant() ? array : run.fields().atRunTime(array);
    if (!(source instanceof Cells cells)) {
      return run.guarded(
          Op.ELEMENT, elementType(source), List.of(reference(source).node(), index), null);
    }
    if (index.isConstant()) {
      return run.machine.read(cell(cells, index));
    }
    Node checked = checked(cells, index);
    Value value = run.machine.read(cells.cells().get(0));
    for (int i = 1; i < cells.cells().size(); i++) {
      value = run.machine.select(isAt(checked, i), run.machine.read(cells.cells().get(i)), value);
    }
    return value;
  }

  Value write(Value array, Node index, Value value) {
    run.spend(1);
    Value converted = run.operators.convert(value, elementType(array));
    if (run.typingOnly) {
      return converted;
    }
    if (array instanceof Choice choice) {
      run.machine.branch(
          choice.condition(),
          () -> write(choice.ifTrue(), index, converted),
          () -> write(choice.ifFalse(), index, converted));
    } else if (!(array instanceof Cells cells)) {
      throw Untraceable.impure(
          "it writes to an array that outlives the call. Use a local array, which costs nothing once traced.");
    } else if (index.isConstant()) {
      run.machine.write(cell(cells, index), converted);
    } else {
      Node checked = checked(cells, index);
      for (int i = 0; i < cells.cells().size(); i++) {
        Cell cell = cells.cells().get(i);
        run.machine.write(
            cell, run.machine.select(isAt(checked, i), converted, run.machine.read(cell)));
      }
    }
    return converted;
  }

  private Node isAt(Node index, int position) {
    return run.graph.binary(Op.EQUAL, index, run.graph.constant(position));
  }

  /** An index that is known only at run time is compared with each position in turn. */
  private Node checked(Cells array, Node index) {
    int length = array.cells().size();
    if (length == 0 || length > LONGEST_SEARCH) {
      throw Untraceable.because(
          "it indexes an array of length "
              + length
              + " by a value that isn't a constant. Move the look-up into a method of its own that isn't private.");
    }
    run.spend(length);
    return run.graph.make(
        Op.FUNCTION,
        ValueType.INT,
        List.of(index, run.graph.constant(length)),
        CHECK_INDEX,
        run.machine.guard());
  }

  private Cell cell(Cells array, Node index) {
    int position = (int) index.number();
    if (position < 0 || position >= array.cells().size()) {
      throw new Untraceable(
          run.machine.isUnconditional() ? Untraceable.Kind.WRONG : Untraceable.Kind.OPAQUE,
          "it uses the index "
              + position
              + " in an array of length "
              + array.cells().size()
              + ". Mend the index or the size.");
    }
    return array.cells().get(position);
  }

  private static Reference reference(Value array) {
    if (array instanceof Reference reference) {
      return reference;
    }
    throw Untraceable.because(
        array instanceof Value.Unusable unusable
            ? unusable.reason()
            : "it uses an array that isn't known. Declare it in the model.");
  }
}
