package paravax.runtime.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import paravax.definitions.MTH;
import paravax.definitions.SS;
import paravax.formats.VaxFloat;

/** The functions against plain series in 120-digit decimal arithmetic. */
class AccuracyTest {
  private static final MathContext DIGITS = new MathContext(120);
  private static final BigDecimal ONE = BigDecimal.ONE;
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal PI = atan(ONE).multiply(BigDecimal.valueOf(4));
  private static final int SAMPLES = 25;

  /** Half a unit in the last place would be perfect rounding. */
  private static final double ALLOWED_ERROR = 0.51;

  private final Random random = new Random(1);

  private static BigDecimal decimal(Real x) {
    BigDecimal scale = TWO.pow(x.isZero() ? 0 : x.exponent() - 128, DIGITS);
    return new BigDecimal(x.isZero() ? BigInteger.ZERO : x.toInteger(128 - x.exponent()))
        .multiply(scale, DIGITS);
  }

  /** The sum of x^n/n! for n = first, first + step, ..., with signs alternating if step is 2. */
  private static BigDecimal taylor(BigDecimal x, int first, int step) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal term = ONE;
    for (int n = 0; n < 110; n++) {
      if (n >= first && (n - first) % step == 0) {
        sum = sum.add(step == 2 && (n - first) % 4 == 2 ? term.negate() : term, DIGITS);
      }
      term = term.multiply(x).divide(BigDecimal.valueOf(n + 1L), DIGITS);
    }
    return sum;
  }

  private static BigDecimal exp(BigDecimal x) {
    return taylor(x.divide(BigDecimal.valueOf(256), DIGITS), 0, 1).pow(256, DIGITS);
  }

  private static BigDecimal log(BigDecimal x) {
    BigDecimal y = BigDecimal.valueOf(Math.log(x.doubleValue()));
    for (int i = 0; i < 3; i++) {
      y = y.add(x.divide(exp(y), DIGITS)).subtract(ONE, DIGITS);
    }
    return y;
  }

  private static BigDecimal atan(BigDecimal x) {
    BigDecimal y = BigDecimal.valueOf(Math.atan(x.doubleValue()));
    for (int i = 0; i < 3; i++) {
      BigDecimal cos = taylor(y, 0, 2);
      y = y.add(x.multiply(cos).subtract(taylor(y, 1, 2)).multiply(cos), DIGITS);
    }
    return y;
  }

  private static BigDecimal sin(BigDecimal x) {
    return taylor(x.remainder(PI.multiply(TWO), DIGITS), 1, 2);
  }

  private static BigDecimal cos(BigDecimal x) {
    return sin(x.add(PI.divide(TWO, DIGITS)));
  }

  /** Tries numbers whose powers of two are in a range; positive ones only unless signed. */
  private void check(
      Format format,
      int least,
      int most,
      boolean signed,
      UnaryOperator<Real> function,
      UnaryOperator<BigDecimal> truth) {
    for (int i = 0; i < SAMPLES; i++) {
      int sign = signed && random.nextBoolean() ? -1 : 1;
      Real x =
          new Real(
                  sign,
                  least + random.nextInt(most - least + 1),
                  random.nextLong() | Long.MIN_VALUE,
                  random.nextLong())
              .leading(format.precision());
      Real result = format.decode(format.encode(function.apply(x)));
      BigDecimal error = decimal(result).subtract(truth.apply(decimal(x))).abs();
      double places =
          error.multiply(TWO.pow(format.precision() - result.exponent(), DIGITS)).doubleValue();
      assertTrue(
          places <= ALLOWED_ERROR, () -> format + " at " + decimal(x) + " is off by " + places);
    }
  }

  @Test
  void exponentialFunctions() {
    for (Format format : Format.values()) {
      Exponentials f = new Exponentials(format);
      Real third = format.decode(format.encode(Real.of(7).over(Real.of(3))));
      check(format, -100, 100, false, f::sqrt, x -> x.sqrt(DIGITS));
      check(format, -8, 6, true, f::exp, AccuracyTest::exp);
      check(format, -3, 3, false, f::log, AccuracyTest::log);
      check(format, -100, 100, false, f::log10, x -> log(x).divide(log(BigDecimal.TEN), DIGITS));
      check(
          format, -8, 5, true, f::sinh, x -> exp(x).subtract(exp(x.negate())).divide(TWO, DIGITS));
      check(format, -8, 5, true, f::cosh, x -> exp(x).add(exp(x.negate())).divide(TWO, DIGITS));
      check(
          format,
          -8,
          5,
          true,
          f::tanh,
          x -> ONE.subtract(TWO.divide(exp(x.add(x)).add(ONE), DIGITS)));
      check(
          format,
          -5,
          0,
          true,
          f::atanh,
          x -> log(ONE.add(x).divide(ONE.subtract(x), DIGITS)).divide(TWO, DIGITS));
      check(
          format,
          -20,
          20,
          false,
          x -> f.power(x, third),
          x -> exp(log(x).multiply(decimal(third))));
      check(format, -3, 3, true, x -> Exponentials.power(x, -21), x -> x.pow(-21, DIGITS));
    }
  }

  @Test
  void circularFunctions() {
    for (Format format : Format.values()) {
      Trigonometry f = new Trigonometry(format, false);
      Trigonometry degrees = new Trigonometry(format, true);
      BigDecimal degree = PI.divide(BigDecimal.valueOf(180), DIGITS);
      check(format, -8, 6, true, f::sin, AccuracyTest::sin);
      check(format, 20, 120, true, f::cos, AccuracyTest::cos);
      check(format, -8, 32, true, f::tan, x -> sin(x).divide(cos(x), DIGITS));
      check(format, -6, 6, true, f::atan, AccuracyTest::atan);
      check(
          format,
          -6,
          0,
          true,
          f::asin,
          x -> atan(x.divide(ONE.subtract(x.pow(2)).sqrt(DIGITS), DIGITS)));
      check(
          format,
          -6,
          0,
          true,
          f::acos,
          x -> atan(ONE.subtract(x).divide(ONE.add(x), DIGITS).sqrt(DIGITS)).multiply(TWO));
      check(format, 0, 20, true, degrees::sin, x -> sin(x.multiply(degree)));
      check(format, -6, 6, true, degrees::atan, x -> atan(x).divide(degree, DIGITS));
    }
  }

  /** Just above a power of two, a root falls a hair short of a tie. */
  @Test
  void rootsAreRoundedPerfectly() {
    for (Format format : List.of(Format.F, Format.D, Format.G)) {
      int bits = format.precision();
      for (int i = 0; i < 3000; i++) {
        long fraction = (random.nextLong() >> random.nextInt(64)) | Long.MIN_VALUE;
        Real x = new Real(1, random.nextInt(9) - 4, fraction, 0).leading(bits);
        Real expected = Real.of(x.toInteger(400).sqrt(), -200);
        assertArrayEquals(format.encode(expected), format.encode(new Exponentials(format).sqrt(x)));
      }
    }
  }

  @Test
  void theShortcutAgreesOrStandsAside() {
    Exponentials f = new Exponentials(Format.F);
    Trigonometry angles = new Trigonometry(Format.F, false);
    for (int i = 0; i < 2000; i++) {
      int datum = random.nextInt() | (1 << (7 + i % 8));
      checkShortcut(datum, Math::sqrt, f::sqrt);
      checkShortcut(datum, StrictMath::exp, f::exp);
      checkShortcut(datum, StrictMath::log, f::log);
      checkShortcut(datum, StrictMath::tan, angles::tan);
      checkShortcut(datum, StrictMath::asin, angles::asin);
    }
  }

  private static void checkShortcut(int datum, DoubleUnaryOperator host, UnaryOperator<Real> full) {
    int expected;
    try {
      expected = Format.F.encode(full.apply(Format.F.decode(new int[] {datum})))[0];
    } catch (MathError e) {
      expected = Shortcut.NONE;
    }
    assertEquals(expected, Shortcut.apply(host, datum), () -> Integer.toHexString(datum));
  }

  @Test
  void exactCasesAreExact() {
    for (Format format : Format.values()) {
      Trigonometry degrees = new Trigonometry(format, true);
      Exponentials f = new Exponentials(format);
      assertSame(format, "0.5", degrees.sin(Real.of(30)));
      assertSame(format, "0", degrees.cos(Real.of(90).scaled(40).plus(Real.of(90))));
      assertSame(format, "-135", degrees.atan2(Real.of(-2), Real.of(-2)));
      assertSame(format, "3", f.log10(Real.of(1000)));
      assertSame(format, "12", f.sqrt(Real.of(144)));
      assertSame(format, "1024", f.power(Real.of(2), Real.of(10)));
      assertSame(format, "-3", Real.of(-5).scaled(-1).nearest());
      assertSame(format, "-3", Real.of(-9).scaled(-2).floor());
      assertSame(format, "-2", Real.of(-1).scaled(100).remainder(Real.of(7)));
      assertSame(format, "0", f.exp(Real.of(-20000)));
      Complex root = new ComplexFunctions(format).sqrt(new Complex(Real.of(-3), Real.of(-4)));
      assertSame(format, "1", root.re());
      assertSame(format, "-2", root.im());
    }
  }

  private static void assertSame(Format format, String expected, Real actual) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * format.longwords()).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(format.encode(actual));
    assertArrayEquals(
        VaxFloat.valueOf(format.name()).encode(new BigDecimal(expected)),
        bytes.array(),
        format + " " + expected);
  }

  @Test
  void argumentsOutsideADomainGiveTheManualsConditions() {
    Exponentials f = new Exponentials(Format.F);
    assertFails(MTH.SQUROONEG, () -> f.sqrt(Real.of(-1)));
    assertFails(MTH.LOGZERNEG, () -> f.log(Real.ZERO));
    assertFails(MTH.UNDEXP, () -> f.power(Real.of(-2), Real.of(2)));
    assertFails(MTH.INVARGMAT, () -> new Trigonometry(Format.F, false).asin(Real.of(2)));
    assertFails(MTH.FLOOVEMAT, () -> Format.F.encode(f.exp(Real.of(89))));
    assertFails(
        MTH.FLOOVEMAT, () -> Format.H.encode(Exponentials.power(Real.of(3), Integer.MAX_VALUE)));
    assertFails(SS.ROPRAND, () -> Format.D.decode(new int[] {0x8000, 0}));
  }

  private static void assertFails(int condition, Executable call) {
    assertEquals(condition, assertThrows(MathError.class, call).condition());
  }
}
