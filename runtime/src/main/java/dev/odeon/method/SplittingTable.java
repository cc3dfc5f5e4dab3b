package dev.odeon.method;

/**
 * Published coefficients for symplectic, splitting and composition methods; each table serves all
 * three. A name ends in its order. A stage costs a symplectic method one force. Tables are
 * symmetric unless they say otherwise.
 */
public enum SplittingTable {
  /** Order 1, one stage, not symmetric. As a symplectic method it is symplectic Euler. */
  LIE_TROTTER,
  /** Order 2, one stage. As a symplectic method it is leapfrog. */
  STRANG,
  /** 3 stages, not symmetric (Ruth, 1983). */
  RUTH_3,
  /** 3 stages, not symmetric (McLachlan and Atela, 1992). */
  MCLACHLAN_ATELA_3,
  /** 3 stages (Forest and Ruth, 1990): the triple jump, written as a splitting. */
  FOREST_RUTH_4,
  /** 4 stages, not symmetric, for quadratic kinetic energy only (McLachlan and Atela, 1992). */
  MCLACHLAN_ATELA_4,
  /** S6: 6 stages with a small error (Blanes and Moan, 2002). */
  BLANES_MOAN_4,
  /** SRKN6b: 6 stages, tuned to quadratic kinetic energy (Blanes and Moan, 2002). */
  BLANES_MOAN_NYSTROM_4,
  /** S10: 10 stages (Blanes and Moan, 2002). */
  BLANES_MOAN_6,
  /** SRKN11b: 11 stages, for quadratic kinetic energy only (Blanes and Moan, 2002). */
  BLANES_MOAN_NYSTROM_6,
  /** A composition of 3 stages (Creutz and Gocksch, 1989; Suzuki, 1990; Yoshida, 1990). */
  TRIPLE_JUMP_4,
  /** A composition of 5 stages (Suzuki, 1990). */
  SUZUKI_4,
  /** A composition of 7 stages: solution A of Yoshida (1990). */
  YOSHIDA_6,
  /** A composition of 9 stages (Kahan and Li, 1997). */
  KAHAN_LI_6,
  /** A composition of 11 stages (Sofroniou and Spaletta, 2005). */
  SOFRONIOU_SPALETTA_6,
  /** A composition of 15 stages: solution D of Yoshida (1990). */
  YOSHIDA_8,
  /** A composition of 17 stages (Kahan and Li, 1997). */
  KAHAN_LI_8,
  /** A composition of 21 stages (Sofroniou and Spaletta, 2005). */
  SOFRONIOU_SPALETTA_8,
  /** A composition of 35 stages (Sofroniou and Spaletta, 2005). */
  SOFRONIOU_SPALETTA_10
}
