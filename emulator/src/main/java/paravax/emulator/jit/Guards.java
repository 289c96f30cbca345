package paravax.emulator.jit;

import paravax.emulator.isa.Fault;
import paravax.emulator.isa.Psl;

/**
 * The checks by which compiled code leaves its region. They throw rather than branch: HotSpot then
 * keeps one profile for all the uses of each, and does not recompile a region whenever another of
 * its loops is the one to run out of fuel. Once inlined, the throw is a plain jump.
 */
final class Guards {
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace and nothing to change.
  private static final Fault LEAVE = new Fault(0);

  private Guards() {}

  static void fuel(long meter) {
    if (meter < 0) throw LEAVE;
  }

  static void require(boolean condition) {
    if (!condition) throw LEAVE;
  }

  static void leaveIfEqual(int left, int right) {
    if (left == right) throw LEAVE;
  }

  static void leaveIfUnequal(int left, int right) {
    if (left != right) throw LEAVE;
  }

  static void leaveIfLess(int left, int right) {
    if (left < right) throw LEAVE;
  }

  static void leaveIfNotLess(int left, int right) {
    if (left >= right) throw LEAVE;
  }

  static void leaveIfGreater(int left, int right) {
    if (left > right) throw LEAVE;
  }

  static void leaveIfNotGreater(int left, int right) {
    if (left <= right) throw LEAVE;
  }

  /** Leaves if a result is not the exact one. */
  static void fits(long exact, int result) {
    if (exact != result) throw LEAVE;
  }

  static void noOverflow(int codes) {
    if ((codes & Psl.V) != 0) throw LEAVE;
  }

  /**
   * The JVM does these three with the host's overflow flag, and a region catches what they throw.
   */
  static int add(int left, int right) {
    return Math.addExact(left, right);
  }

  static int subtract(int left, int right) {
    return Math.subtractExact(left, right);
  }

  static int multiply(int left, int right) {
    return Math.multiplyExact(left, right);
  }

  static int divide(int dividend, int divisor) {
    if (divisor == 0 || (divisor == -1 && dividend == Integer.MIN_VALUE)) throw LEAVE;
    return dividend / divisor;
  }

  static int divideQuad(long dividend, int divisor) {
    if (divisor == 0) throw LEAVE;
    long quotient = dividend / divisor;
    fits(quotient, (int) quotient);
    return (int) quotient;
  }

  static void within(int value, int low, int high) {
    if (value < low || value > high) throw LEAVE;
  }

  /** Leaves unless a field lies where one in registers may. */
  static void registerField(int position, int size) {
    if (position >>> 5 != 0 || size > 32) throw LEAVE;
  }
}
