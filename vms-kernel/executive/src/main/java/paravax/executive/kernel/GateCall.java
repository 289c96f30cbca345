package paravax.executive.kernel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import paravax.definitions.LIB;
import paravax.definitions.SS;
import paravax.definitions.STR;
import paravax.emulator.cpu.Cpu;
import paravax.emulator.isa.Psl;
import paravax.executive.call.Blocked;
import paravax.executive.call.Call;
import paravax.executive.call.Continuation;
import paravax.executive.call.Signal;
import paravax.executive.call.StatusException;
import paravax.executive.kernel.Suspensions.Suspension;
import paravax.executive.kernel.SystemImage.Place;
import paravax.executive.memory.AccessViolation;
import paravax.executive.memory.GuestMemory;
import paravax.executive.process.Counters.Counter;
import paravax.executive.process.VmsProcess;
import paravax.executive.schedule.Wait;

/** The call that one CPU is making. It runs the routine and then decides where the stub goes on. */
final class GateCall implements Call {
  private static final int CHMK_LENGTH = 4;
  private static final int XFC_LENGTH = 3;

  private final Kernel kernel;
  private final Cpu cpu;
  private @Nullable RoutineEntry entry;
  private @Nullable Context context;
  private int mode;
  private int count;
  private int returnPc;
  private int stackPointer;

  /** Where a service's REI will go. */
  private int stackedPc;

  /** Whether the routine has said where the stub goes next, in place of returning. */
  private boolean diverted;

  GateCall(Kernel kernel, Cpu cpu) {
    this.kernel = kernel;
    this.cpu = cpu;
  }

  /** Runs a pure routine outside the executive. A failure is free: it must be run again inside. */
  boolean runPure(RoutineEntry routine) {
    begin(routine);
    long cycles = cpu.cycles();
    try {
      checkCount(routine);
      store(routine.run(this));
    } catch (StatusException | Signal failure) {
      cpu.charge(cycles - cpu.cycles());
      return false;
    }
    cpu.charge(routine.cycles());
    return true;
  }

  void start(RoutineEntry routine) {
    begin(routine);
    returnPc = routine.isService() ? stackedPc : cpu.pc();
    stackPointer = cpu.register(Cpu.SP);
    charge(routine.cycles());
    cpu.charge(kernel.scheduler().perturbation().delay(process()));
    if (routine.isService()) process().counters().add(Counter.SERVICE_CALLS, 1);
    kernel.listener().called(process(), routine.name());
    run(null);
  }

  void resume(boolean asService) {
    VmsProcess process = Objects.requireNonNull(kernel.scheduler().current(cpu.id()));
    Suspension suspension = process.imageState(Suspensions.class).take(cpu.register(Cpu.FP));
    if (suspension == null || suspension.entry().isService() != asService) {
      cpu.setRegister(0, SS.IVSSRQ);
      return;
    }
    begin(suspension.entry());
    returnPc = suspension.returnPc();
    stackPointer = suspension.stackPointer();
    run(suspension.next());
  }

  private void begin(RoutineEntry routine) {
    VmsProcess process = Objects.requireNonNull(kernel.scheduler().current(cpu.id()));
    if (context == null || context.process() != process) context = new Context(cpu, process);
    entry = routine;
    mode = routine.isService() ? cpu.previousMode() : cpu.mode();
    if (routine.isService()) stackedPc = context.stacked(0);
    count = -1;
    diverted = false;
  }

  private void run(@Nullable Continuation next) {
    try {
      if (next == null) checkCount(entry());
      Object result = next == null ? entry().run(this) : (Object) next.resume(this);
      if (!diverted) finish(result);
    } catch (Blocked blocked) {
      await(blocked.reason());
    } catch (Signal signal) {
      raise(signal);
    } catch (AccessViolation fault) {
      if (isSystem()) {
        finish(SS.ACCVIO);
      } else {
        raise(Signal.of(SS.ACCVIO, fault.reason(), fault.address()));
      }
    } catch (StatusException failure) {
      finish(failure.status());
    }
  }

  /** Services and LIB$ routines return their complaint. Others have a value to return instead. */
  private void checkCount(RoutineEntry routine) {
    if (routine.min() == 0 && routine.max() == 255) return;
    if (isSystem()) {
      StatusException.require(count() >= routine.min(), SS.INSFARG);
    } else if (count() < routine.min() || count() > routine.max()) {
      if (name().startsWith("LIB$")) throw new StatusException(LIB.WRONUMARG);
      if (name().startsWith("STR$")) throw Signal.stop(STR.WRONUMARG);
      throw Signal.stop(LIB.WRONUMARG);
    }
  }

  private boolean isSystem() {
    return name().startsWith("SYS$") || entry().isService();
  }

  /** Nothing can be signalled from kernel mode, so a service's caller gets a status instead. */
  private void raise(Signal signal) {
    int[] vector = signal.vector();
    if (entry().isService()) {
      finish(vector[0]);
      return;
    }
    int procedure = context().address(signal.isStop() ? Place.STOP : Place.SIGNAL);
    cpu.setRegister(Cpu.SP, stackPointer);
    cpu.setRegister(0, signal.result().orElse(vector[0]));
    if (signal.result().isPresent()) cpu.setRegister(1, 0);
    if (entry().isJsb()) {
      context().push(mode, vector);
      context().push(mode, vector.length + 2, procedure);
      goTo(context().address(Place.CALL_FOR_JSB));
    } else {
      invoke(procedure, call -> call.register(0), vector);
    }
  }

  private void finish(@Nullable Object result) {
    store(result);
    if (result instanceof Integer status && isSystem()) {
      kernel.listener().returned(process(), name(), status);
    }
    rewind(returnPc);
    if (entry().isService() && mode == Psl.USER && name().startsWith("SYS$") && result != null) {
      FailureMode.check(context(), cpu.register(0));
    }
  }

  private void store(@Nullable Object result) {
    if (result instanceof Integer value) {
      cpu.setRegister(0, value);
    } else if (result instanceof Long value) {
      cpu.setRegister(0, value.intValue());
      cpu.setRegister(1, (int) (value >> 32));
    }
  }

  /** Continues in the stub, with nothing left on the stack that the routine put there. */
  private void rewind(int pc) {
    if (!entry().isService()) cpu.setRegister(Cpu.SP, stackPointer);
    goTo(pc);
  }

  private void goTo(int pc) {
    diverted = true;
    if (entry().isService()) {
      if (pc != stackedPc) context().setStacked(0, pc);
      stackedPc = pc;
    } else {
      cpu.setPc(pc);
    }
  }

  private void suspend(Continuation next, Place place) {
    process()
        .imageState(Suspensions.class)
        .put(cpu.register(Cpu.FP), new Suspension(entry(), returnPc, stackPointer, next));
    goTo(context().address(place));
  }

  @Override
  public int await(Wait wait) {
    rewind(returnPc - (entry().isService() ? CHMK_LENGTH : XFC_LENGTH));
    kernel.scheduler().await(process().task(), wait, mode);
    return 0;
  }

  @Override
  public int await(Wait wait, Continuation next) {
    suspend(next, entry().isService() ? Place.RESUME_SERVICE : Place.RESUME_ROUTINE);
    kernel.scheduler().await(process().task(), wait, mode);
    return 0;
  }

  @Override
  public int invoke(int procedure, Continuation next, int... arguments) {
    requireCallersMode();
    context().push(mode, arguments);
    context().push(mode, arguments.length, procedure);
    suspend(next, Place.CALL_BACK);
    return 0;
  }

  @Override
  public int signal(Continuation next, int... vector) {
    return invoke(context().address(Place.SIGNAL), next, vector);
  }

  @Override
  public int stop(int... vector) {
    return invoke(context().address(Place.STOP), call -> vector[0], vector);
  }

  @Override
  public int push(byte[] bytes) {
    requireCallersMode();
    int address = (cpu.register(Cpu.SP) - bytes.length) & -4;
    memory().writeBytes(address, bytes);
    cpu.setRegister(Cpu.SP, address);
    return address;
  }

  private void requireCallersMode() {
    if (entry().isService()) throw new IllegalStateException(name() + " must be CALLER_MODE");
  }

  /** For the kernel's own routines, which set the registers and stacks themselves. */
  Context takeOver() {
    diverted = true;
    return context();
  }

  Context context() {
    return Objects.requireNonNull(context);
  }

  /** The address after the stub's CHMK or XFC. */
  int returnPc() {
    return returnPc;
  }

  private RoutineEntry entry() {
    return Objects.requireNonNull(entry);
  }

  @Override
  public String name() {
    return entry().name();
  }

  @Override
  public VmsProcess process() {
    return context().process();
  }

  @Override
  public int mode() {
    return mode;
  }

  @Override
  public GuestMemory memory() {
    return process().space().view(mode);
  }

  @Override
  public int count() {
    if (count < 0) count = memory().readByte(cpu.register(Cpu.AP));
    return count;
  }

  @Override
  public int arg(int number) {
    return number > count() ? 0 : memory().readLong(cpu.register(Cpu.AP) + 4 * number);
  }

  @Override
  public int register(int number) {
    return number == Cpu.SP ? context().stackPointer(mode) : cpu.register(number);
  }

  @Override
  public void setRegister(int number, int value) {
    cpu.setRegister(Objects.checkIndex(number, Cpu.AP), value);
  }

  @Override
  public int psl() {
    return entry().isService() ? context().stacked(1) : cpu.psl();
  }

  @Override
  public void charge(int cycles) {
    cpu.charge(cycles);
    if (entry().isService()) process().counters().add(Counter.SERVICE_CYCLES, cycles);
  }
}
