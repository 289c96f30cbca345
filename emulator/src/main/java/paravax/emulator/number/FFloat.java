package paravax.emulator.number;

import paravax.emulator.isa.Fault;

/**
 * F_floating through the host's floating point, on values as they lie in memory. With its words
 * swapped, an F value reads as a float four times as large.
 *
 * <p>A double holds any product exactly. A sum is inexact only when one term is far too small to
 * affect the rounding, and a quotient is never a tie. A result that is not a tie lies at least
 * sixteen of a double's last places from one, so enlarging it by two at most makes the host round
 * ties away from zero, as the VAX does, and changes nothing else.
 *
 * <p>The largest exponent reads as an infinity or as no number. That spoils the result, which is
 * then left to {@link FloatFormat}, as is any other at the ends of the range.
 */
public final class FFloat {
  private static final int EXPONENT = 0x7F80;
  private static final double AWAY_FROM_ZERO = 1 + 0x1p-52;

  private FFloat() {}

  public static int add(int x, int y, int psl) {
    double sum = host(x) + host(y);
    int result = round(sum * AWAY_FROM_ZERO);
    return isModerate(result) ? result : sum == 0 ? 0 : addExtremes(x, y, psl);
  }

  public static int subtract(int x, int y, int psl) {
    double difference = host(x) - host(y);
    int result = round(difference * AWAY_FROM_ZERO);
    return isModerate(result) ? result : difference == 0 ? 0 : subtractExtremes(x, y, psl);
  }

  public static int multiply(int x, int y, int psl) {
    double product = host(x) * host(y);
    int result = round(product * (AWAY_FROM_ZERO / 4));
    return isModerate(result) ? result : product == 0 ? 0 : multiplyExtremes(x, y, psl);
  }

  public static int divide(int x, int y, int psl) {
    int result = round(4 * host(x) / host(y));
    return isModerate(result) ? result : divideExtremes(x, y, psl);
  }

  public static int fromInteger(int value) {
    return round(value * (4 * AWAY_FROM_ZERO));
  }

  private static double host(int value) {
    if ((value & EXPONENT) == 0) return zero(value);
    return Float.intBitsToFloat(Integer.rotateLeft(value, 16));
  }

  private static double zero(int value) {
    if ((value & FloatFormat.SIGN_IN_MEMORY) != 0) throw Fault.reservedOperand();
    return 0;
  }

  private static int round(double value) {
    return Integer.rotateLeft(Float.floatToRawIntBits((float) value), 16);
  }

  /** Whether the exponent is from 2 to 253. */
  private static boolean isModerate(int value) {
    return ((value + 0x100) & 0x7E00) != 0;
  }

  private static int addExtremes(int x, int y, int psl) {
    return FloatFormat.firstLongword(FloatFormat.F.add(natural(x), natural(y), psl));
  }

  private static int subtractExtremes(int x, int y, int psl) {
    return FloatFormat.firstLongword(FloatFormat.F.subtract(natural(x), natural(y), psl));
  }

  private static int multiplyExtremes(int x, int y, int psl) {
    return FloatFormat.firstLongword(FloatFormat.F.multiply(natural(x), natural(y), psl));
  }

  private static int divideExtremes(int x, int y, int psl) {
    return FloatFormat.firstLongword(FloatFormat.F.divide(natural(x), natural(y), psl));
  }

  private static long natural(int value) {
    return FloatFormat.fromLongwords(value, 0);
  }
}
