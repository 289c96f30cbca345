package paravax.runtime.math;

import java.math.BigInteger;
import paravax.definitions.MTH;

/**
 * The number {@code sign * 0.fraction * 2^exponent}, with a 128-bit fraction whose top bit is set
 * unless the number is zero. That is 15 bits more than H_floating has. Operations drop what does
 * not fit.
 */
record Real(int sign, int exponent, long high, long low) implements Comparable<Real> {
  static final Real ZERO = new Real(0, Integer.MIN_VALUE / 2, 0, 0);
  static final Real ONE = of(1);
  static final Real HALF = ONE.scaled(-1);

  static Real of(long integer) {
    return normalised(Long.signum(integer), 64, Math.abs(integer), 0);
  }

  /** The leading bits of {@code integer * 2^power}. */
  static Real of(BigInteger integer, int power) {
    BigInteger magnitude = integer.abs();
    BigInteger top = magnitude.shiftLeft(128 - magnitude.bitLength());
    return normalised(
        integer.signum(),
        magnitude.bitLength() + power,
        top.shiftRight(64).longValue(),
        top.longValue());
  }

  private static Real normalised(int sign, int exponent, long high, long low) {
    if (high == 0) {
      return low == 0 ? ZERO : normalised(sign, exponent - 64, low, 0);
    }
    int shift = Long.numberOfLeadingZeros(high);
    return new Real(
        sign, exponent - shift, (high << shift) | (low >>> 1 >>> (63 - shift)), low << shift);
  }

  /** The whole part of this times a power of two. */
  BigInteger toInteger(int power) {
    BigInteger fraction = unsigned(high).shiftLeft(64).or(unsigned(low));
    return isZero()
        ? BigInteger.ZERO
        : fraction.shiftLeft(exponent - 128 + power).multiply(BigInteger.valueOf(sign));
  }

  private static BigInteger unsigned(long bits) {
    return BigInteger.valueOf(bits >>> 1).shiftLeft(1).or(BigInteger.valueOf(bits & 1));
  }

  /** The whole part, which must fit. */
  long toLong() {
    return exponent <= 0 ? 0 : sign * (high >>> (64 - exponent));
  }

  boolean isZero() {
    return sign == 0;
  }

  Real negated() {
    return new Real(-sign, exponent, high, low);
  }

  Real abs() {
    return sign < 0 ? negated() : this;
  }

  Real negatedIf(boolean condition) {
    return condition ? negated() : this;
  }

  /** This times a power of two. */
  Real scaled(int power) {
    return isZero() ? this : new Real(sign, exponent + power, high, low);
  }

  @Override
  public int compareTo(Real other) {
    return sign != other.sign ? Integer.compare(sign, other.sign) : sign * compareMagnitude(other);
  }

  private int compareMagnitude(Real other) {
    if (exponent != other.exponent) {
      return Integer.compare(exponent, other.exponent);
    }
    return high != other.high
        ? Long.compareUnsigned(high, other.high)
        : Long.compareUnsigned(low, other.low);
  }

  Real plus(Real other) {
    if (compareMagnitude(other) < 0) {
      return other.plus(this);
    }
    int shift = exponent - other.exponent;
    if (shift >= 128 || other.isZero()) {
      return this;
    }
    long otherHigh = shift >= 64 ? 0 : other.high >>> shift;
    long otherLow =
        shift >= 64
            ? other.high >>> (shift - 64)
            : (other.low >>> shift) | (other.high << 1 << (63 - shift));
    if (sign != other.sign) {
      return normalised(sign, exponent, high - otherHigh - below(low, otherLow), low - otherLow);
    }
    long sumLow = low + otherLow;
    long sumHigh = high + otherHigh + below(sumLow, low);
    boolean carry = ((high & otherHigh) | ((high | otherHigh) & ~sumHigh)) < 0;
    return carry
        ? new Real(
            sign, exponent + 1, Long.MIN_VALUE | (sumHigh >>> 1), (sumHigh << 63) | (sumLow >>> 1))
        : new Real(sign, exponent, sumHigh, sumLow);
  }

  /** 1 if a is less than b as unsigned numbers; otherwise 0. */
  private static long below(long a, long b) {
    return Long.compareUnsigned(a, b) < 0 ? 1 : 0;
  }

  Real minus(Real other) {
    return plus(other.negated());
  }

  Real times(Real other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    long inner = high * other.low;
    long third = inner + low * other.high;
    long first = high * other.high;
    long second = first + productHigh(high, other.low);
    long partial = second + productHigh(low, other.high);
    long productLow = partial + below(third, inner);
    long top =
        productHigh(high, other.high)
            + below(second, first)
            + below(partial, second)
            + below(productLow, partial);
    return top < 0
        ? new Real(sign * other.sign, exponent + other.exponent, top, productLow)
        : new Real(
            sign * other.sign,
            exponent + other.exponent - 1,
            (top << 1) | (productLow >>> 63),
            (productLow << 1) | (third >>> 63));
  }

  private static long productHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }

  /** The quotient, by Newton's method from the host's; the divisor must not be zero. */
  Real over(Real divisor) {
    Real inverse = near(divisor.sign / divisor.fraction()).scaled(-divisor.exponent);
    inverse = inverse.plus(inverse.times(ONE.minus(divisor.times(inverse))));
    Real quotient = times(inverse);
    return quotient.plus(inverse.times(minus(quotient.times(divisor))));
  }

  /** The square root of the magnitude, in the same way. */
  Real root() {
    if (isZero()) {
      return this;
    }
    Real square = abs();
    Real inverse = near(1 / Math.sqrt(fraction() * (1 + (exponent & 1)))).scaled(-(exponent >> 1));
    inverse =
        inverse.plus(inverse.times(ONE.minus(square.times(inverse).times(inverse))).scaled(-1));
    Real root = square.times(inverse);
    return root.plus(inverse.times(square.minus(root.times(root))).scaled(-1));
  }

  /**
   * The leading 57 bits of the square root of a positive number that has at most 56. Those are
   * enough to round it to F, D or G. One step of Newton's method leaves the host's root at most one
   * too large, and the remainders are small enough to be right when products overflow.
   */
  Real shortRoot() {
    int odd = exponent & 1;
    long square = high << (50 - odd);
    long root = (long) (Math.sqrt(fraction() / (1 + odd)) * 0x1p57);
    root += Math.floorDiv(square - root * root, 2 * root);
    if (square - root * root < 0) {
      root--;
    }
    return new Real(1, (exponent + odd) >> 1, root << 7, 0);
  }

  /** This over a power of two, to the host's precision. */
  double toDouble(int power) {
    return isZero() ? 0 : Math.scalb(sign * fraction(), exponent - power);
  }

  private double fraction() {
    return (double) (high >>> 11) * 0x1p-53;
  }

  /** A host number of magnitude below 4. */
  static Real near(double value) {
    return of((long) (value * 0x1p60)).scaled(-60);
  }

  /** Only the leading bits of the fraction. */
  Real leading(int bits) {
    if (bits <= 0 || bits >= 128) {
      return bits <= 0 ? ZERO : this;
    }
    return bits <= 64
        ? new Real(sign, exponent, high & (-1L << (64 - bits)), 0)
        : new Real(sign, exponent, high, low & (-1L << (128 - bits)));
  }

  /** Rounded as the VAX rounds: a half goes away from zero. */
  Real rounded(int bits) {
    return isZero() ? this : plus(new Real(sign, exponent - bits, Long.MIN_VALUE, 0)).leading(bits);
  }

  Real truncate() {
    return leading(exponent);
  }

  Real nearest() {
    return exponent < 0 ? ZERO : plus(HALF.negatedIf(sign < 0)).truncate();
  }

  Real floor() {
    Real whole = truncate();
    return whole.compareTo(this) > 0 ? whole.minus(ONE) : whole;
  }

  /** The exact remainder, which has this number's sign. */
  Real remainder(Real divisor) {
    MathError.unless(!divisor.isZero(), MTH.INVARGMAT);
    if (compareMagnitude(divisor) < 0) {
      return this;
    }
    int power = 128 - divisor.exponent;
    return of(toInteger(power).remainder(divisor.toInteger(power)), -power);
  }
}
