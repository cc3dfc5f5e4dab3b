package dev.odeon.problems;

import dev.odeon.problems.Problem.Kind;
import java.util.List;

/** The standard problems. */
public final class Problems {
  /** The chaotic convection model of Lorenz (1963). */
  public static final Problem LORENZ =
      new Problem.Builder("lorenz", Kind.NONSTIFF, Mechanics::lorenz)
          .from(1, 0, 0)
          .until(10)
          .build(References.LORENZ);

  /** The Brusselator of Lefever and Nicolis (1971), as in Hairer, Nørsett and Wanner (1993). */
  public static final Problem BRUSSELATOR =
      new Problem.Builder("brusselator", Kind.NONSTIFF, Kinetics::brusselator)
          .from(1.5, 3)
          .until(20)
          .build(References.BRUSSELATOR);

  /**
   * One period of an orbit of Arenstorf (1963) around Earth and Moon, with data from Hairer,
   * Nørsett and Wanner (1993). It magnifies errors about a million times.
   */
  public static final Problem ARENSTORF =
      new Problem.Builder("arenstorf", Kind.NONSTIFF, Mechanics::arenstorf)
          .from(0.994, 0, 0, -2.0015851063790824)
          .until(17.065216560157964)
          .build(References.ARENSTORF);

  /** Seven stars in a plane, with close encounters (Hairer, Nørsett and Wanner, 1993). */
  public static final Problem PLEIADES =
      new Problem.Builder("pleiades", Kind.NONSTIFF, Mechanics::pleiades)
          .from(
              References.numbers(
                  """
                  3 3 -1 -3 2 -2 2 3 -3 2 0 0 -4 4 0 0 0 0 0 1.75 -1.5 0 0 0 -1.25 1 0 0
                  """))
          .until(3)
          .build(References.PLEIADES);

  /** Two bodies with eccentricity 0.6, as in Hairer, Lubich and Wanner (2006). */
  public static final Problem KEPLER =
      new Problem.Builder("kepler", Kind.NONSTIFF, Mechanics::kepler)
          .from(0.4, 0, 0, 2)
          .until(20)
          .build(References.KEPLER);

  /** A star in the potential of Hénon and Heiles (1964), at energy 389/3000. */
  public static final Problem HENON_HEILES =
      new Problem.Builder("henon_heiles", Kind.NONSTIFF, Mechanics::henonHeiles)
          .from(0, 0.1, 0.5, 0)
          .until(100)
          .build(References.HENON_HEILES);

  /**
   * The Sun and five outer bodies in astronomical units and days: 18 coordinates, then 18
   * velocities (Hairer, Lubich and Wanner, 2006).
   */
  public static final Problem OUTER_SOLAR_SYSTEM =
      new Problem.Builder("outer_solar_system", Kind.NONSTIFF, Mechanics::outerSolarSystem)
          .from(
              References.numbers(
                  """
                  0 0 0 -3.5023653 -3.8169847 -1.5507963 9.0755314 -3.0458353 -1.6483708
                  8.310142 -16.2901086 -7.2521278 11.4707666 -25.7294829 -10.8169456 -15.5387357
                  -25.2225594 -3.1902382 0 0 0 0.00565429 -0.0041249 -0.00190589 0.00168318
                  0.00483525 0.00192462 0.00354178 0.00137102 0.00055029 0.0028893 0.00114527
                  0.00039677 0.00276725 -0.00170702 -0.00136504
                  """))
          .until(200000)
          .smallestScale(1e-3)
          .build(References.OUTER_SOLAR_SYSTEM);

  /** Euler's equations of a free rigid body (Hull, Enright, Fellen and Sedgwick, 1972). */
  public static final Problem RIGID_BODY =
      new Problem.Builder("rigid_body", Kind.NONSTIFF, Mechanics::rigidBody)
          .from(0, 1, 1)
          .until(20)
          .build(References.RIGID_BODY);

  /**
   * The reactions of Robertson (1966), to time 1e11. A solution that turns negative can blow up.
   */
  public static final Problem ROBER =
      new Problem.Builder("rober", Kind.STIFF, Kinetics::robertson)
          .from(1, 0, 0)
          .until(1e11)
          .smallestScale(1e-6)
          .build(References.ROBER);

  /** The reactions of Robertson (1966), to time 1e5. */
  public static final Problem ROBER_1E5 =
      new Problem.Builder("rober_1e5", Kind.STIFF, Kinetics::robertson)
          .from(1, 0, 0)
          .until(100000)
          .smallestScale(1e-6)
          .build(References.ROBER_1E5);

  /** Van der Pol's oscillator with epsilon 1e-6, scaled as in Hairer and Wanner (1996). */
  public static final Problem VDPOL =
      new Problem.Builder("vdpol", Kind.STIFF, Circuits::vanDerPol)
          .from(2, 0)
          .until(2)
          .build(References.VDPOL);

  /** A plant's response to strong light (Schäfer, 1975; Hairer and Wanner, 1996). */
  public static final Problem HIRES =
      new Problem.Builder("hires", Kind.STIFF, Kinetics::hires)
          .from(1, 0, 0, 0, 0, 0, 0, 0.0057)
          .until(321.8122)
          .smallestScale(1e-4)
          .build(References.HIRES);

  /** The Oregonator of Field and Noyes (1974), as in Hairer and Wanner (1996). */
  public static final Problem OREGO =
      new Problem.Builder("orego", Kind.STIFF, Kinetics::oregonator)
          .from(1, 2, 3)
          .until(360)
          .smallestScale(1e-2)
          .build(References.OREGO);

  /** Air pollution: 20 species in 25 reactions (Verwer, 1994). */
  public static final Problem POLLU =
      new Problem.Builder("pollu", Kind.STIFF, Kinetics::pollution)
          .from(
              References.numbers(
                  """
                  0 0.2 0 0.04 0 0 0.1 0.3 0.01 0 0 0 0 0 0 0 0.007 0 0 0
                  """))
          .until(60)
          .smallestScale(1e-4)
          .build(References.POLLU);

  /** Problem D4 of Enright and Pryce (1987), as given in Numerical Recipes in C. */
  public static final Problem D4 =
      new Problem.Builder("d4", Kind.STIFF, Kinetics::d4)
          .from(1, 1, 0)
          .until(50)
          .smallestScale(1e-4)
          .build(References.D4);

  /** About one period of the chemical oscillator of Hohmann and Wulff (1992). */
  public static final Problem CHEMICAL_OSCILLATOR =
      new Problem.Builder("chemical_oscillator", Kind.STIFF, Kinetics::chemicalOscillator)
          .from(8.99293, 7.1579, 5.184, 0.0100777, 0.164548)
          .until(3.02335)
          .smallestScale(1e-2)
          .build(References.CHEMICAL_OSCILLATOR);

  /**
   * The Brusselator with diffusion on 500 points, with initial amplitude 1 (Hairer and Wanner,
   * 1996).
   */
  public static final Problem BRUSSELATOR_PDE =
      brusselatorGrid("brusselator_pde", 500, 1).build(References.BRUSSELATOR_PDE);

  /**
   * The Brusselator with diffusion on 500 points, with the initial amplitude 0.5 of Hairer's Geneva
   * test set.
   */
  public static final Problem BRUSSELATOR_PDE_HALF =
      brusselatorGrid("brusselator_pde_half", 500, 0.5).build(References.BRUSSELATOR_PDE_HALF);

  /** A moving front on 100 points: Example 2 of Byrne and Hindmarsh (1975), who credit Sincovec. */
  public static final Problem CONVECTION_DIFFUSION =
      new Problem.Builder("convection_diffusion", Kind.MILDLY_STIFF, Grids::convectionDiffusion)
          .from(new double[100])
          .until(0.0025)
          .bandwidth(1)
          .build(References.CONVECTION_DIFFUSION);

  /**
   * A two-stage transistor amplifier, with a mass matrix of rank 5 (Rentrop, Roche and Steinebach,
   * 1989).
   */
  public static final Problem TRANSISTOR =
      new Problem.Builder("transistor", Kind.DAE, Circuits::transistor)
          .from(0, 3, 3, 6, 3, 3, 6, 0)
          .until(0.2)
          .timeDependent()
          .mass(Circuits.transistorCapacitances())
          .build(References.TRANSISTOR);

  private static final List<Problem> ALL =
      List.of(
          LORENZ,
          BRUSSELATOR,
          ARENSTORF,
          PLEIADES,
          KEPLER,
          HENON_HEILES,
          OUTER_SOLAR_SYSTEM,
          RIGID_BODY,
          ROBER,
          ROBER_1E5,
          VDPOL,
          HIRES,
          OREGO,
          POLLU,
          D4,
          CHEMICAL_OSCILLATOR,
          BRUSSELATOR_PDE,
          BRUSSELATOR_PDE_HALF,
          CONVECTION_DIFFUSION,
          TRANSISTOR);

  private Problems() {}

  /** Returns every problem that has a reference answer. */
  public static List<Problem> all() {
    return ALL;
  }

  /** Returns the problems of one kind. */
  public static List<Problem> ofKind(Kind kind) {
    return ALL.stream().filter(problem -> problem.kind() == kind).toList();
  }

  /** Returns the problem with the given {@link Problem#name}. */
  public static Problem byName(String name) {
    return ALL.stream()
        .filter(problem -> problem.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("name must be one of " + ALL + ", but is " + name));
  }

  /** Returns {@link #BRUSSELATOR_PDE} on any grid, with two variables a point and no reference. */
  public static Problem brusselatorPde(int points) {
    if (points < 1) {
      throw new IllegalArgumentException("points must be at least 1, but is " + points);
    }
    return brusselatorGrid("brusselator_pde_" + points, points, 1).build(null);
  }

  private static Problem.Builder brusselatorGrid(String name, int points, double amplitude) {
    return new Problem.Builder(name, Kind.STIFF, Grids::brusselator)
        .from(Grids.brusselatorStart(points, amplitude))
        .until(10)
        .bandwidth(2);
  }
}
