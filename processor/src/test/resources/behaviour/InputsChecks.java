package behaviour;

import static behaviour.Support.*;
import static dev.odeon.annotations.Ode.Tracing.*;
import static org.assertj.core.api.Assertions.*;

import dev.odeon.*;
import dev.odeon.annotations.*;
import dev.odeon.system.*;

final class InputsChecks {
  enum Gear { LOW, HIGH }

  abstract static class Powered {
    protected double inherited;
  }

  @Ode(dimension = 1, kernels = {}, tracing = AUTO)
  static final class Machine extends Powered {
    double real;
    float single;
    volatile long wide;
    int whole;
    boolean on;
    Gear gear;
    final double[] gains = new double[2];
    final int[][] table = {{0}, {0, 0}};
    double[] replaced = {0};
    final Gear[] gears = {Gear.LOW};

    @Rhs
    void derivative(double[] y, double[] dy) {
      dy[0] = inherited + real + single + wide + whole + (on ? 1 : 0)
          + (gear == Gear.HIGH ? 1 : 0) + gains[1] + table[1][1] + replaced[0] + (gears[0] == Gear.HIGH ? 1 : 0);
    }
  }

  /** Each raises the slope from 0 to 1. */
  private static final java.util.List<java.util.function.Consumer<Machine>> CHANGES = java.util.List.of(
      m -> m.inherited = 1, m -> m.real = 1, m -> m.single = 1, m -> m.wide = 1, m -> m.whole = 1,
      m -> m.on = true, m -> m.gear = Gear.HIGH, m -> m.gains[1] = 1,
      m -> m.table[1][1] = 1, m -> m.replaced = new double[] {1}, m -> m.gears[0] = Gear.HIGH);

  static void everyKindOfInputIsNoticedAndRolledBack() {
    for (var change : CHANGES) {
      Machine machine = new Machine();
      assertNoticedAndRolledBack(new MachineOde(machine), () -> change.accept(machine));
    }
  }

  /** A multistep method, since one that missed a change would go on from a stale history. */
  private static void assertNoticedAndRolledBack(OdeSystem<double[]> system, Runnable change) {
    Integrator<double[]> run = Solver.of(system).method(Methods.adams()).start(new double[1], 0);
    Checkpoint before = run.newCheckpoint();
    run.advanceTo(0.5);
    run.advanceTo(1);
    assertThat(run.statistics().restarts()).isZero();
    run.save(before);

    change.run();
    run.advanceTo(2);
    assertNear(run.value(0), 1e-14, 1);

    run.restore(before);
    assertThat(slope(system, 1, 0)).containsExactly(0);
    run.advanceTo(2);
    assertThat(run.value(0)).isZero();
  }

  static void watchingAndRollingBackAllocateNothing() {
    Machine machine = new Machine();
    Integrator<double[]> run = Solver.of(new MachineOde(machine)).start(new double[1], 0);
    Checkpoint start = run.newCheckpoint();
    run.save(start);

    assertAllocatesNothing(() -> {
      run.restore(start);
      machine.real++;
      machine.gear = Gear.HIGH;
      run.advanceTo(1);
    });

    assertNear(run.value(0), 1e-14, 2);
  }

  static void anArrayMayChangeItsLength() {
    Machine machine = new Machine();
    Integrator<double[]> run = Solver.of(new MachineOde(machine)).start(new double[1], 0);

    run.advanceTo(1);
    machine.replaced = new double[] {1, 0};
    run.advanceTo(2);

    assertNear(run.value(0), 1e-14, 1);
  }

  @Ode(dimension = 1, kernels = {}, tracing = AUTO)
  static final class Bean {
    private double voltage;

    public double getVoltage() {
      return voltage;
    }

    public void setVoltage(double voltage) {
      this.voltage = voltage;
    }

    @Rhs
    void derivative(double[] y, double[] dy) {
      dy[0] = voltage;
    }
  }

  static void aPrivateInputIsReachedByItsAccessors() {
    Bean bean = new Bean();
    if (SEES_SOURCE) {
      assertNoticedAndRolledBack(new BeanOde(bean), () -> bean.setVoltage(1));
    } else {
      assertNoticed(new BeanOde(bean), () -> bean.setVoltage(1));
    }
  }

  @Ode(dimension = 1, kernels = {}, tracing = AUTO)
  static final class Closed {
    // note: [OdeInput] The input 'level' can't be watched, ***
    private double level;

    void raise() {
      level++;
    }

    // note: [OdeCalledThrough] 'derivative' is called as it stands, because at line {+1} it reads 'level', ***
    @Rhs void derivative(double[] y, double[] dy) {
      dy[0] = level;
    }
  }

  static void anInputOutOfSightIsPresumedToChange() {
    Closed closed = new Closed();
    assertNoticed(new ClosedOde(closed), closed::raise);
  }

  @Ode(dimension = 1, kernels = {}, tracing = AUTO)
  record Forced(double[] force) {
    @Rhs
    void derivative(double[] y, double[] dy) {
      dy[0] = force[0];
    }
  }

  static void theArrayOfARecordIsAnInput() {
    double[] force = {0};
    if (SEES_SOURCE) {
      assertNoticedAndRolledBack(new ForcedOde(new Forced(force)), () -> force[0] = 1);
    } else {
      assertNoticed(new ForcedOde(new Forced(force)), () -> force[0] = 1);
    }
  }

  @Ode(tracing = AUTO)
  static final class Narrow {
    byte small;
    short medium;
    char letter;

    @Dimension
    int size() {
      return 1;
    }

    // note: [OdeCalledThrough] ***
    @Rhs void derivative(double[] y, double[] dy) {
      dy[0] = letter + small + medium;
    }
  }

  static void narrowIntegersAreInputsToo() {
    Narrow narrow = new Narrow();
    narrow.letter = 32_100;
    narrow.medium = -32_000;
    narrow.small = -100;
    assertNoticedAndRolledBack(new NarrowOde(narrow), () -> narrow.small++);
  }

  @Ode(dimension = 1, kernels = {}, tracing = AUTO)
  static final class Thruster {
    // note: [OdeInput] The input 'thrust' can't be watched, *** Give it accessors that do nothing else.
    private final double[] thrust = new double[1];

    void fire() {
      thrust[0] = 1;
    }

    // note: [OdeCalledThrough] 'derivative' is called as it stands, because at line {+1} it reads 'thrust', ***
    @Rhs void derivative(double[] y, double[] dy) {
      dy[0] = thrust[0];
    }
  }

  static void aPrivateArrayThatTheModelChangesIsPresumedToChange() {
    Thruster thruster = new Thruster();
    assertNoticed(new ThrusterOde(thruster), thruster::fire);
  }

  private static void assertNoticed(OdeSystem<double[]> system, Runnable change) {
    Integrator<double[]> run = Solver.of(system).method(Methods.adams()).start(new double[1], 0);

    run.advanceTo(1);
    change.run();
    run.advanceTo(2);

    assertNear(run.value(0), 1e-14, 1);
  }
}
