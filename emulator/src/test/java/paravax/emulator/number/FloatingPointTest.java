package paravax.emulator.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import paravax.emulator.isa.DataType;
import paravax.emulator.isa.Fault;
import paravax.emulator.isa.Psl;

/**
 * The quick arithmetic against exact big-integer arithmetic. The operands favour ties, cancellation
 * and the ends of the range. The system property {@code trials} asks for more of them.
 */
class FloatingPointTest {
  private static final int TRIALS = Integer.getInteger("trials", 30_000);

  private final SplittableRandom random = new SplittableRandom(1);

  private long operand(DataType type) {
    int bits = Real.exponentBits(type);
    int top = (1 << bits) - 1;
    int exponent =
        switch (random.nextInt(8)) {
          case 0 -> random.nextInt(top + 1);
          case 1 -> random.nextInt(3);
          case 2 -> top - random.nextInt(3);
          case 3 -> top / 2 + random.nextInt(60);
          default -> top / 2 + random.nextInt(4);
        };
    long fraction = random.nextLong() >> random.nextInt(64) << random.nextInt(64);
    if (random.nextBoolean()) fraction = random.nextLong();
    long value =
        (random.nextLong() << 63) | ((long) exponent << (63 - bits)) | (fraction >>> (bits + 1));
    return type.size() == 4 ? value >> 32 << 32 : value;
  }

  private static Real real(DataType type, long value) {
    return Real.decode(type, new Real.Bits(FloatFormat.swapWords(value), 0));
  }

  private static long natural(int value) {
    return FloatFormat.fromLongwords(value, 0);
  }

  private static String outcome(Supplier<Long> calculation) {
    try {
      return Long.toHexString(calculation.get());
    } catch (Fault fault) {
      return fault.getMessage();
    }
  }

  private static void agree(DataType type, int psl, Supplier<Real> exact, Supplier<Long> quick) {
    assertEquals(
        outcome(() -> FloatFormat.swapWords(exact.get().encode(type, psl).low())), outcome(quick));
  }

  @ParameterizedTest
  @EnumSource(names = {"F_FLOATING", "D_FLOATING", "G_FLOATING"})
  void integerArithmeticIsExact(DataType type) {
    FloatFormat format = FloatFormat.of(type);
    for (int i = 0; i < TRIALS; i++) {
      long x = operand(type);
      long y = operand(type);
      int psl = i % 2 * Psl.FU;
      agree(type, psl, () -> real(type, x).plus(real(type, y)), () -> format.add(x, y, psl));
      agree(type, psl, () -> real(type, x).minus(real(type, y)), () -> format.subtract(x, y, psl));
      agree(type, psl, () -> real(type, x).times(real(type, y)), () -> format.multiply(x, y, psl));
      agree(
          type, psl, () -> real(type, x).dividedBy(real(type, y)), () -> format.divide(x, y, psl));
      agree(
          type,
          psl,
          () -> Real.of(FloatFormat.sign(x)),
          () -> format.fromInteger(FloatFormat.sign(x)));
      agree(
          DataType.F_FLOATING,
          psl,
          () -> real(type, x),
          () -> FloatFormat.F.convert(format, x, psl));
      assertEquals(
          outcome(() -> (long) real(type, x).toInteger(psl != 0).intValue()),
          outcome(() -> (long) (int) format.toInteger(x, psl != 0)));
    }
  }

  @Test
  void hostArithmeticIsExactForF() {
    DataType type = DataType.F_FLOATING;
    for (int i = 0; i < TRIALS; i++) {
      long x = operand(type);
      long y = operand(type);
      int a = FloatFormat.firstLongword(x);
      int b = FloatFormat.firstLongword(y);
      int psl = i % 2 * Psl.FU;
      agree(
          type, psl, () -> real(type, x).plus(real(type, y)), () -> natural(FFloat.add(a, b, psl)));
      agree(
          type,
          psl,
          () -> real(type, x).minus(real(type, y)),
          () -> natural(FFloat.subtract(a, b, psl)));
      agree(
          type,
          psl,
          () -> real(type, x).times(real(type, y)),
          () -> natural(FFloat.multiply(a, b, psl)));
      agree(
          type,
          psl,
          () -> real(type, x).dividedBy(real(type, y)),
          () -> natural(FFloat.divide(a, b, psl)));
      agree(type, psl, () -> Real.of(a), () -> natural(FFloat.fromInteger(a)));
    }
  }

  @Test
  void hostArithmeticIsExactForG() {
    DataType type = DataType.G_FLOATING;
    for (int i = 0; i < TRIALS; i++) {
      long x = operand(type);
      long y = operand(type);
      agree(type, 0, () -> real(type, x).plus(real(type, y)), () -> GFloat.add(x, y, 0));
      agree(type, 0, () -> real(type, x).minus(real(type, y)), () -> GFloat.subtract(x, y, 0));
      agree(type, 0, () -> real(type, x).dividedBy(real(type, y)), () -> GFloat.divide(x, y, 0));
    }
  }

  /** 2^24 + 1 lies halfway between two F values. IEEE would choose the even one, 2^24. */
  @Test
  void tiesRoundAwayFromZero() {
    assertEquals(16_777_218, FloatFormat.F.toInteger(FloatFormat.F.fromInteger(16_777_217), false));
    assertEquals(
        -16_777_218, FloatFormat.F.toInteger(natural(FFloat.fromInteger(-16_777_217)), false));
  }
}
