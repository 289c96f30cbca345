package paravax.runtime.math;

import static paravax.executive.call.Routine.Linkage.JSB;

import paravax.executive.call.Call;
import paravax.executive.call.Routine;

/** The routines for roots, logarithms, and the exponential and hyperbolic functions. */
public final class ExponentialRoutines {
  private ExponentialRoutines() {}

  @Routine(name = "MTH$SQRT", min = 1, cycles = 130, pure = true)
  @Routine(name = "MTH$SQRT_R3", cycles = 130, linkage = JSB, pure = true)
  @Routine(name = "MTH$SQRT_R2", cycles = 130, linkage = JSB, pure = true)
  @Routine(name = "MTH$DSQRT", min = 1, cycles = 240, pure = true)
  @Routine(name = "MTH$DSQRT_R5", cycles = 240, linkage = JSB, pure = true)
  @Routine(name = "MTH$GSQRT", min = 1, cycles = 230, pure = true)
  @Routine(name = "MTH$GSQRT_R5", cycles = 230, linkage = JSB, pure = true)
  @Routine(name = "MTH$HSQRT", min = 2, cycles = 5600, pure = true)
  @Routine(name = "MTH$HSQRT_R8", cycles = 5600, linkage = JSB, pure = true)
  public static int sqrt(Call call) {
    return Invocation.of(call).run(Math::sqrt, in -> in.give(in.exponentials().sqrt(in.real())));
  }

  @Routine(name = "MTH$EXP", min = 1, cycles = 260, pure = true)
  @Routine(name = "MTH$EXP_R4", cycles = 260, linkage = JSB, pure = true)
  @Routine(name = "MTH$DEXP", min = 1, cycles = 490, pure = true)
  @Routine(name = "MTH$DEXP_R6", cycles = 490, linkage = JSB, pure = true)
  @Routine(name = "MTH$DEXP_R7", cycles = 490, linkage = JSB, pure = true)
  @Routine(name = "MTH$GEXP", min = 1, cycles = 460, pure = true)
  @Routine(name = "MTH$GEXP_R6", cycles = 460, linkage = JSB, pure = true)
  @Routine(name = "MTH$GEXP_R7", cycles = 460, linkage = JSB, pure = true)
  @Routine(name = "MTH$HEXP", min = 2, cycles = 11200, pure = true)
  @Routine(name = "MTH$HEXP_R6", cycles = 11200, linkage = JSB, pure = true)
  public static int exp(Call call) {
    return Invocation.of(call)
        .run(StrictMath::exp, in -> in.give(in.exponentials().exp(in.real())));
  }

  @Routine(name = "MTH$ALOG", min = 1, cycles = 240, pure = true)
  @Routine(name = "MTH$ALOG_R5", cycles = 240, linkage = JSB, pure = true)
  @Routine(name = "MTH$DLOG", min = 1, cycles = 460, pure = true)
  @Routine(name = "MTH$DLOG_R8", cycles = 460, linkage = JSB, pure = true)
  @Routine(name = "MTH$GLOG", min = 1, cycles = 440, pure = true)
  @Routine(name = "MTH$GLOG_R8", cycles = 440, linkage = JSB, pure = true)
  @Routine(name = "MTH$HLOG", min = 2, cycles = 10700, pure = true)
  @Routine(name = "MTH$HLOG_R8", cycles = 10700, linkage = JSB, pure = true)
  public static int log(Call call) {
    return Invocation.of(call)
        .run(StrictMath::log, in -> in.give(in.exponentials().log(in.real())));
  }

  @Routine(name = "MTH$ALOG2", min = 1, cycles = 260, pure = true)
  @Routine(name = "MTH$DLOG2", min = 1, cycles = 500, pure = true)
  @Routine(name = "MTH$GLOG2", min = 1, cycles = 470, pure = true)
  @Routine(name = "MTH$HLOG2", min = 2, cycles = 11500, pure = true)
  public static int log2(Call call) {
    return Invocation.of(call).run(in -> in.give(in.exponentials().log2(in.real())));
  }

  @Routine(name = "MTH$ALOG10", min = 1, cycles = 260, pure = true)
  @Routine(name = "MTH$ALOG10_R5", cycles = 260, linkage = JSB, pure = true)
  @Routine(name = "MTH$DLOG10", min = 1, cycles = 500, pure = true)
  @Routine(name = "MTH$DLOG10_R8", cycles = 500, linkage = JSB, pure = true)
  @Routine(name = "MTH$GLOG10", min = 1, cycles = 470, pure = true)
  @Routine(name = "MTH$GLOG10_R8", cycles = 470, linkage = JSB, pure = true)
  @Routine(name = "MTH$HLOG10", min = 2, cycles = 11500, pure = true)
  @Routine(name = "MTH$HLOG10_R8", cycles = 11500, linkage = JSB, pure = true)
  public static int log10(Call call) {
    return Invocation.of(call)
        .run(StrictMath::log10, in -> in.give(in.exponentials().log10(in.real())));
  }

  @Routine(name = "MTH$SINH", min = 1, cycles = 360, pure = true)
  @Routine(name = "MTH$SINH_R5", cycles = 360, linkage = JSB, pure = true)
  @Routine(name = "MTH$DSINH", min = 1, cycles = 680, pure = true)
  @Routine(name = "MTH$DSINH_R8", cycles = 680, linkage = JSB, pure = true)
  @Routine(name = "MTH$GSINH", min = 1, cycles = 650, pure = true)
  @Routine(name = "MTH$GSINH_R8", cycles = 650, linkage = JSB, pure = true)
  @Routine(name = "MTH$HSINH", min = 2, cycles = 15800, pure = true)
  public static int sinh(Call call) {
    return Invocation.of(call).run(in -> in.give(in.exponentials().sinh(in.real())));
  }

  @Routine(name = "MTH$COSH", min = 1, cycles = 350, pure = true)
  @Routine(name = "MTH$COSH_R4", cycles = 350, linkage = JSB, pure = true)
  @Routine(name = "MTH$DCOSH", min = 1, cycles = 660, pure = true)
  @Routine(name = "MTH$DCOSH_R7", cycles = 660, linkage = JSB, pure = true)
  @Routine(name = "MTH$GCOSH", min = 1, cycles = 630, pure = true)
  @Routine(name = "MTH$GCOSH_R7", cycles = 630, linkage = JSB, pure = true)
  @Routine(name = "MTH$HCOSH", min = 2, cycles = 15300, pure = true)
  public static int cosh(Call call) {
    return Invocation.of(call).run(in -> in.give(in.exponentials().cosh(in.real())));
  }

  @Routine(name = "MTH$TANH", min = 1, cycles = 380, pure = true)
  @Routine(name = "MTH$TANH_R5", cycles = 380, linkage = JSB, pure = true)
  @Routine(name = "MTH$DTANH", min = 1, cycles = 720, pure = true)
  @Routine(name = "MTH$DTANH_R9", cycles = 720, linkage = JSB, pure = true)
  @Routine(name = "MTH$GTANH", min = 1, cycles = 690, pure = true)
  @Routine(name = "MTH$GTANH_R9", cycles = 690, linkage = JSB, pure = true)
  @Routine(name = "MTH$HTANH", min = 2, cycles = 16800, pure = true)
  public static int tanh(Call call) {
    return Invocation.of(call).run(in -> in.give(in.exponentials().tanh(in.real())));
  }

  @Routine(name = "MTH$ATANH", min = 1, cycles = 350, pure = true)
  @Routine(name = "MTH$DATANH", min = 1, cycles = 660, pure = true)
  @Routine(name = "MTH$GATANH", min = 1, cycles = 630, pure = true)
  @Routine(name = "MTH$HATANH", min = 2, cycles = 15300, pure = true)
  public static int atanh(Call call) {
    return Invocation.of(call).run(in -> in.give(in.exponentials().atanh(in.real())));
  }
}
