package paravax.runtime.math;

import java.math.BigInteger;

/** Power series, summed until the terms are too small to matter to a format. */
final class Series {
  /** Bits beyond the format's, so that nearly every result is rounded as the exact one would be. */
  private static final int GUARD_BITS = 24;

  private static final int MOST_TERMS = 80;

  /** How many bits of a sum of a few terms the host gets right. */
  private static final int HOST_BITS = 48;

  private static final double NEGLIGIBLE = 1.0 / (1L << HOST_BITS);
  private static final Coefficients INVERSES = new Coefficients(false);
  private static final Coefficients INVERSE_FACTORIALS = new Coefficients(true);

  /** One over each whole number, or over its factorial. */
  private static final class Coefficients {
    final Real[] exact = new Real[MOST_TERMS + 1];
    final double[] rough = new double[MOST_TERMS + 1];

    Coefficients(boolean factorial) {
      BigInteger divisor = BigInteger.ONE;
      for (int n = 1; n <= MOST_TERMS; n++) {
        divisor = BigInteger.valueOf(n).multiply(factorial ? divisor : BigInteger.ONE);
        exact[n] = Real.of(BigInteger.ONE.shiftLeft(600).divide(divisor), -600);
        rough[n] = exact[n].toDouble(0);
      }
    }
  }

  private final int bits;

  Series(Format format) {
    bits = Math.min(128, format.precision() + GUARD_BITS);
  }

  /** e^x - 1, for x up to about 0.35. */
  Real expMinusOne(Real x) {
    return sum(x, x, INVERSE_FACTORIALS, 1, 1);
  }

  /** For x up to about pi/4. */
  Real sin(Real x) {
    return sum(x, x.times(x).negated(), INVERSE_FACTORIALS, 1, 2);
  }

  Real cos(Real x) {
    return sum(Real.ONE, x.times(x).negated(), INVERSE_FACTORIALS, 0, 2);
  }

  /** For x up to about 0.27. */
  Real atan(Real x) {
    return sum(x, x.times(x).negated(), INVERSES, 1, 2);
  }

  Real atanh(Real x) {
    return sum(x, x.times(x), INVERSES, 1, 2);
  }

  /** The first term's coefficient is 1. The rest are summed apart from it, to lose fewer bits. */
  private Real sum(Real first, Real ratio, Coefficients coefficients, int start, int step) {
    Real rest = Real.ZERO;
    Real power = first.times(ratio);
    int scale = first.exponent() - bits + HOST_BITS;
    int n = start + step;
    for (; n <= MOST_TERMS; n += step) {
      Real coefficient = coefficients.exact[n];
      if (power.isZero() || power.exponent() + coefficient.exponent() <= scale) {
        break;
      }
      rest = rest.plus(power.times(coefficient));
      power = power.times(ratio);
    }
    return first.plus(rest.plus(tail(power, ratio, coefficients, n, step, scale)));
  }

  /** The terms below 2^scale, which are so small that the host's doubles will do for them. */
  private static Real tail(
      Real power, Real ratio, Coefficients coefficients, int start, int step, int scale) {
    double factor = ratio.toDouble(0);
    double scaled = power.toDouble(scale);
    double sum = 0;
    for (int n = start; n <= MOST_TERMS; n += step) {
      double term = scaled * coefficients.rough[n];
      if (Math.abs(term) < NEGLIGIBLE) {
        break;
      }
      sum += term;
      scaled *= factor;
    }
    return Real.near(sum).scaled(scale);
  }

  /** The arctangent or hyperbolic arctangent of 1/n, times 2^bits, to within a few thousand. */
  static BigInteger ofInverse(int n, boolean hyperbolic, int bits) {
    BigInteger ratio = BigInteger.valueOf(hyperbolic ? (long) n * n : (long) -n * n);
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = BigInteger.ONE.shiftLeft(bits).divide(BigInteger.valueOf(n));
    for (long k = 1; power.signum() != 0; k += 2) {
      sum = sum.add(power.divide(BigInteger.valueOf(k)));
      power = power.divide(ratio);
    }
    return sum;
  }
}
