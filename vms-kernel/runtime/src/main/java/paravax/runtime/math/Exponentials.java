package paravax.runtime.math;

import static paravax.runtime.math.Real.ONE;

import paravax.definitions.MTH;

/** Exponentials, logarithms, powers and hyperbolic functions, good enough for one format. */
final class Exponentials {
  /** ln 2 is 2 atanh(1/3). */
  private static final Modulus LN_2 =
      Modulus.of(Series.ofInverse(3, true, Modulus.BITS).shiftLeft(1));

  private static final Real ROOT_HALF = Real.HALF.root();
  private static final Real LOG10_E = ONE.over(new Exponentials(Format.H).log(Real.of(10)));

  /** Past this power of two, a number is out of every format's range whatever is done to it. */
  private static final int OUT_OF_RANGE = 1 << 20;

  private final Format format;
  private final Series series;

  Exponentials(Format format) {
    this.format = format;
    series = new Series(format);
  }

  Real sqrt(Real x) {
    MathError.unless(x.sign() >= 0, MTH.SQUROONEG);
    return format == Format.H || x.isZero() ? x.root() : x.shortRoot();
  }

  Real exp(Real x) {
    if (x.exponent() > 18) {
      return ONE.scaled(x.sign() * OUT_OF_RANGE);
    }
    int twos = LN_2.multiple(x);
    return series.expMinusOne(LN_2.subtractFrom(x, twos)).plus(ONE).scaled(twos);
  }

  private Real expMinusOne(Real x) {
    return x.exponent() < -1 ? series.expMinusOne(x) : exp(x).minus(ONE);
  }

  Real log(Real x) {
    MathError.unless(x.sign() > 0, MTH.LOGZERNEG);
    int twos = x.scaled(-x.exponent()).compareTo(ROOT_HALF) < 0 ? x.exponent() - 1 : x.exponent();
    Real nearOne = x.scaled(-twos);
    Real rest = series.atanh(nearOne.minus(ONE).over(nearOne.plus(ONE))).scaled(1);
    return rest.plus(LN_2.value().times(Real.of(twos)));
  }

  Real log2(Real x) {
    return log(x).times(LN_2.inverse());
  }

  Real log10(Real x) {
    return log(x).times(LOG10_E);
  }

  Real sinh(Real x) {
    Real e = expMinusOne(x.abs());
    return e.plus(e.over(e.plus(ONE))).scaled(-1).negatedIf(x.sign() < 0);
  }

  Real cosh(Real x) {
    Real e = exp(x.abs());
    return e.plus(ONE.over(e)).scaled(-1);
  }

  Real tanh(Real x) {
    Real e = expMinusOne(x.abs().scaled(1));
    return e.over(e.plus(Real.of(2))).negatedIf(x.sign() < 0);
  }

  Real atanh(Real x) {
    MathError.unless(x.abs().compareTo(ONE) < 0, MTH.INVARGMAT);
    return x.exponent() < -1 ? series.atanh(x) : log(ONE.plus(x).over(ONE.minus(x))).scaled(-1);
  }

  /** A negative base is an error even if the exponent is a whole number. */
  Real power(Real base, Real exponent) {
    MathError.unless(base.sign() > 0 || (base.isZero() && exponent.sign() > 0), MTH.UNDEXP);
    return base.isZero() ? base : exp(exponent.times(log(base)));
  }

  static Real power(Real base, long exponent) {
    MathError.unless(!base.isZero() || exponent > 0, MTH.UNDEXP);
    Real product = ONE;
    Real square = base;
    for (long rest = Math.abs(exponent); rest != 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        product = product.times(square);
      }
      square = Math.abs(square.exponent()) > OUT_OF_RANGE ? square.abs() : square.times(square);
    }
    return exponent < 0 ? ONE.over(product) : product;
  }
}
