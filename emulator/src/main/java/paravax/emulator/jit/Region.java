package paravax.emulator.jit;

import paravax.emulator.memory.Mapping;

/**
 * The superclass of compiled regions. It keeps a few counts while the region is young; they are
 * hints, so host threads may race on them.
 */
abstract class Region {
  private static final int FIRST_FUEL = 300;
  private static final int MOST_FUEL = 40_000;

  /** With fewer instructions than this between exits, the dispatcher's time begins to show. */
  private static final int SHORT_STAY = 400;

  /** After about this many instructions HotSpot will have put real work into a region. */
  private static final int WARM = 200_000;

  private int runs;
  private int exits;
  private long instructions;

  /**
   * Runs guest code, with the registers and the PSW taken from the CPU and put back afterwards.
   *
   * @param table the current mode's translations
   * @param meter the fuel; see {@link Meter}
   * @param entry the site at which to begin
   * @return the meter, holding the site at which it left
   */
  abstract long run(Context context, Mapping[] table, long meter, int entry);

  /**
   * The most cycles to run at once. A new region comes back often, because HotSpot then compiles it
   * once as a method rather than once for each of its loops.
   */
  final int fuelLimit() {
    return FIRST_FUEL + runs / 4;
  }

  /** Counts a run, and whether it ended by going on to code outside the region. */
  final void count(int instructionsRun, boolean exited) {
    if (fuelLimit() < MOST_FUEL) {
      runs++;
      exits += exited ? 1 : 0;
      instructions += instructionsRun;
    }
  }

  /** Whether a larger region would repay being warmed up from cold in this one's place. */
  final boolean isWorthReplacing() {
    return instructions < WARM || instructions < (long) SHORT_STAY * exits;
  }
}
