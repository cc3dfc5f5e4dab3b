package dev.odeon.problems;

import java.util.Arrays;

/** The answers to the problems, with their sources. */
final class References {
  static final Reference LORENZ =
      new Reference(
          "computed: Radau IIA of order 13 in quadruple precision; confirmed by midpoint "
              + "extrapolation in the same precision",
          15,
          numbers(
              """
              -5.85768538242409 -5.831082486426101 23.93213298702756
              """));

  static final Reference BRUSSELATOR =
      new Reference(
          "published: a 32-digit-arithmetic Mathematica result quoted in the Russell ODE "
              + "library (cpmech/russell); confirmed by Radau IIA of order 13 in quadruple "
              + "precision",
          15,
          numbers(
              """
              0.49863707126834783 4.596780349452011
              """));

  static final Reference ARENSTORF =
      new Reference(
          "published: the orbit is periodic, so y(t1) = y0; period and y0 from Hairer, "
              + "Norsett and Wanner (1993); confirmed by Radau IIA of order 13 in quadruple "
              + "precision",
          15,
          numbers(
              """
              0.994 0 0 -2.0015851063790824
              """));

  static final Reference PLEIADES =
      new Reference(
          "published: Mazzia and Magherini, Test Set for IVP Solvers, University of Bari; "
              + "confirmed by midpoint extrapolation in quadruple precision",
          14,
          numbers(
              """
              0.3706139143970502 3.237284092057233 -3.222559032418324 0.659709145577531
              0.3425581707156584 1.562172101400631 -0.7003092922212495 -3.943437585517392
              -3.27138097397255 5.225081843456543 -2.59061243497747 1.198213693392275
              -0.2429682344935824 1.09144924042898 3.417003806314313 1.354584501625501
              -2.590065597810775 2.025053734714242 -1.155815100160448 -0.8072988170223021
              0.595239635420871 -3.74124496123401 0.377345968575063 0.9386858869551074
              0.3667922227200571 -0.347404635380849 2.344915448180937 -1.947020434263292
              """));

  static final Reference KEPLER =
      new Reference(
          "computed: closed form through Kepler's equation in 45-digit arithmetic; confirmed "
              + "by Radau IIA of order 13 in quadruple precision",
          15,
          numbers(
              """
              -0.7700755784112404 0.7883448169944244 -0.8941837319886915 -0.12346176415844096
              """));

  static final Reference HENON_HEILES =
      new Reference(
          "computed: Radau IIA of order 13 in quadruple precision; confirmed by midpoint "
              + "extrapolation in the same precision",
          15,
          numbers(
              """
              0.22514698918543188 0.392010653585288 0.18818797399243556 -0.14132567096172774
              """));

  static final Reference OUTER_SOLAR_SYSTEM =
      new Reference(
          "computed: Radau IIA of order 13 in quadruple precision; confirmed by midpoint "
              + "extrapolation in the same precision",
          15,
          numbers(
              """
              1.2358425423546087 -0.489943821144275 -0.2461053618143213 2.6110795701128633
              -5.079525496787987 -2.2447206778530573 -7.669136247391309 -4.052052245487825
              -1.3311156697113815 -5.824743949847743 15.337173753572523 6.782463409917608
              20.66398024751502 20.582956042459866 7.894795414748202 36.5669506988226
              -13.767684401259626 -15.043469221823264 -9.134375581608056e-7 -3.2377381060948684e-6
              -1.402080203126821e-6 0.007178878928375933 0.002233579526070297
              0.0007837483429393109 0.001844790956246718 -0.00477280688348919
              -0.002056579049928247 -0.0036589500571615756 -0.0015548038336964656
              -0.0006295145553042195 -0.002392874566072622 0.0018904696818119052
              0.0008333213697572177 0.0016299292484246455 0.0021080115602782304
              0.00016850484299441693
              """));

  static final Reference RIGID_BODY =
      new Reference(
          "published: Enright and Pryce (1987), end values of the non-stiff DETEST set; "
              + "confirmed by Radau IIA of order 13 in quadruple precision and by the closed form",
          14,
          numbers(
              """
              -0.9396570798729192 -0.3421177754000779 0.7414126596199957
              """));

  static final Reference ROBER =
      new Reference(
          "published: Mazzia and Magherini, Test Set for IVP Solvers, University of Bari; "
              + "confirmed by Radau IIA of order 13 in quadruple precision",
          13,
          numbers(
              """
              2.083340149701255e-8 8.333360770334713e-14 0.999999979166505
              """));

  static final Reference ROBER_1E5 =
      new Reference(
          "computed: Radau IIA of order 13 in quadruple precision; confirmed by linearly "
              + "implicit Euler extrapolation in the same precision",
          15,
          numbers(
              """
              0.017865921142099464 7.274751468436319e-8 0.9821340061103858
              """));

  static final Reference VDPOL =
      new Reference(
          "published: Mazzia and Magherini, Test Set for IVP Solvers, University of Bari; "
              + "confirmed by Radau IIA of order 13 in quadruple precision",
          13,
          numbers(
              """
              1.706167732170483 -0.8928097010247975
              """));

  static final Reference HIRES =
      new Reference(
          "published: Mazzia and Magherini, Test Set for IVP Solvers, University of Bari; "
              + "confirmed by Radau IIA of order 13 in quadruple precision",
          15,
          numbers(
              """
              0.0007371312573325668 0.0001442485726316185 5.888729740967575e-5
              0.001175651343283149 0.002386356198831331 0.006238968252742796 0.002849998395185769
              0.002850001604814231
              """));

  static final Reference OREGO =
      new Reference(
          "published: Mazzia and Magherini, Test Set for IVP Solvers, University of Bari; "
              + "confirmed by Radau IIA of order 13 in quadruple precision",
          12,
          numbers(
              """
              1.000814870318523 1228.178521549917 132.0554942846706
              """));

  static final Reference POLLU =
      new Reference(
          "published: Mazzia and Magherini, Test Set for IVP Solvers, University of Bari; "
              + "confirmed by Radau IIA of order 13 in quadruple precision",
          15,
          numbers(
              """
              0.05646255480022769 0.1342484130422339 4.139734331099427e-9 0.005523140207484359
              2.018977262302196e-7 1.464541863493966e-7 0.07784249118997964 0.3245075353396018
              0.007494013383880406 1.622293157301561e-8 1.135863833257075e-8 0.002230505975721359
              0.000208716288279863 1.396921016840158e-5 0.008964884856898295 4.352846369330103e-18
              0.006899219696263405 0.0001007803037365946 1.772146513969984e-6 5.682943292316392e-5
              """));

  static final Reference D4 =
      new Reference(
          "computed: Radau IIA of order 13 in quadruple precision; confirmed by linearly "
              + "implicit Euler extrapolation in the same precision",
          15,
          numbers(
              """
              0.5976546980655812 1.4023434085478783 -1.8933865404351958e-6
              """));

  static final Reference CHEMICAL_OSCILLATOR =
      new Reference(
          "computed: Radau IIA of order 13 in quadruple precision; confirmed by linearly "
              + "implicit Euler extrapolation in the same precision",
          15,
          numbers(
              """
              8.9929529499581 7.157890370730885 5.183998950761987 0.0100776828877187
              0.16454795799235128
              """));

  static final Reference BRUSSELATOR_PDE =
      new Reference(
          "computed: Radau IIA of order 13 in 80-bit precision; confirmed by linearly "
              + "implicit Euler extrapolation in the same precision",
          15,
          new int[] {0, 7, 140, 245, 378, 497, 504, 623, 756, 875, 987, 994},
          numbers(
              """
              0.9948251978971353 3.0260883090088773 0.6744328584041743 3.579480357852704
              0.4486643773801928 3.688020464729518 0.42989052470937317 3.6759164347639683
              0.5344926110294113 3.379043485955797 3.0464903970678776 0.9845594025961194
              """));

  static final Reference BRUSSELATOR_PDE_HALF =
      new Reference(
          "published: Hairer's Geneva stiff test set, problem BRUSS, as quoted in "
              + "IVPTestSuite.jl; confirmed by Radau IIA of order 13 in 80-bit precision",
          13,
          new int[] {0, 7, 140, 245, 378, 497, 504, 623, 756, 875, 987, 994},
          numbers(
              """
              0.9949197002317599 3.0213845767604077 0.6820097782458483 3.45555976664852
              0.4615925290790646 3.526580454401727 0.4427168579654424 3.523118879065493
              0.5459026646938675 3.308585128805793 3.0384245041548366 0.9848367306701233
              """));

  static final Reference CONVECTION_DIFFUSION =
      new Reference(
          "computed: Radau IIA of order 13 in quadruple precision; confirmed by midpoint "
              + "extrapolation in the same precision",
          15,
          new int[] {0, 19, 29, 39, 44, 49, 54, 59, 69, 79},
          numbers(
              """
              1 0.99999952086427 0.999083171138544 0.935429631078867 0.7789597673745553
              0.5188083154720433 0.2576939514911677 0.09226505195893311 0.0043345998528667995
              5.6650355286474504e-5
              """));

  static final Reference TRANSISTOR =
      new Reference(
          "published: Mazzia and Magherini, Test Set for IVP Solvers, University of Bari; "
              + "confirmed by Radau IIA of order 13 in quadruple precision",
          13,
          numbers(
              """
              -0.005562145012262709 3.006522471903042 2.849958788608128 2.926422536206241
              2.704617865010554 2.761837778393145 4.770927631616772 1.236995868091548
              """));

  private References() {}

  static double[] numbers(String text) {
    return Arrays.stream(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }
}
