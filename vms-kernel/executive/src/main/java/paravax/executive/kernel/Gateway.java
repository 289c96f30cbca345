package paravax.executive.kernel;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import paravax.definitions.SS;
import paravax.emulator.cpu.Cpu;
import paravax.emulator.cpu.Gate;
import paravax.emulator.isa.Ipr;
import paravax.emulator.isa.Psl;
import paravax.executive.call.StatusException;
import paravax.executive.memory.AccessViolation;
import paravax.executive.memory.Backing;
import paravax.executive.memory.Mapping;
import paravax.executive.process.AstQueue;
import paravax.executive.process.Counters.Counter;
import paravax.executive.process.VmsProcess;

/**
 * The one way from guest code into Java: an XFC and a number, in the kernel or in one of the
 * system's libraries. Anywhere else XFC faults, as it does on a VAX.
 */
final class Gateway implements Gate {
  private static final int NUMBER_SIZE = 2;
  private static final int AST_IPL = 2;
  private static final int SCHEDULER_IPL = 3;
  private static final Trap[] TRAPS = Trap.values();

  private final Kernel kernel;
  private final RoutineTable services;
  private final Map<String, RoutineTable> libraries = new ConcurrentHashMap<>();
  private final GateCall[] calls;

  /** What each CPU's ASTLVL holds. */
  private final int[] astLevels;

  Gateway(Kernel kernel) {
    this.kernel = kernel;
    services = new RoutineTable(kernel, SystemImage.NAME);
    calls = new GateCall[kernel.hardware().cpuCount()];
    astLevels = new int[calls.length];
  }

  @Override
  public boolean enterLeaf(Cpu cpu) {
    int at = cpu.instructionPc();
    if (kernel.memory().isKernel(at)) return false;
    RoutineTable table = tableAt(kernel.scheduler().current(cpu.id()), at);
    RoutineEntry entry = table == null ? null : table.find(number(cpu));
    if (entry == null || !entry.isPure() || !call(cpu).runPure(entry)) return false;
    cpu.setPc(cpu.pc() + NUMBER_SIZE);
    return true;
  }

  @Override
  public boolean enter(Cpu cpu) {
    int at = cpu.instructionPc();
    VmsProcess process = kernel.scheduler().current(cpu.id());
    boolean inKernel = kernel.memory().isKernel(at);
    RoutineTable table = inKernel ? services : tableAt(process, at);
    if (table == null) return false;
    int number = number(cpu);
    Trap trap = inKernel && number < Trap.COUNT ? TRAPS[number] : null;
    RoutineEntry entry = table.find(number);
    if (trap == null ? entry == null || entry.isService() : !mayUse(cpu, trap)) return false;
    cpu.setPc(cpu.pc() + NUMBER_SIZE);
    kernel.lock().lock();
    try {
      kernel.hardware().setCpuInGate(cpu.id());
      kernel.setCaller(process);
      serve(cpu, process, trap, entry);
      leave(cpu);
    } finally {
      kernel.setCaller(null);
      kernel.hardware().setCpuInGate(-1);
      kernel.lock().unlock();
    }
    return true;
  }

  private static int number(Cpu cpu) {
    return cpu.mmu().readInt(cpu.pc(), NUMBER_SIZE, cpu.mode());
  }

  private @Nullable RoutineTable tableAt(@Nullable VmsProcess process, int address) {
    Mapping mapping = process == null ? null : process.space().mappingAt(address);
    if (mapping == null) return null;
    if (mapping.backing() instanceof Backing.Resident) return services;
    String image = mapping.gate();
    if (image == null) return null;
    RoutineTable table = libraries.get(image);
    if (table == null) {
      table = new RoutineTable(kernel, image);
      libraries.put(image, table);
    }
    return table;
  }

  /** Any mode can jump into the kernel's code. Two of its gates act only with the mode's rights. */
  private static boolean mayUse(Cpu cpu, Trap trap) {
    return cpu.mode() == Psl.KERNEL || trap == Trap.RESUME || trap == Trap.REFLECT;
  }

  private void serve(
      Cpu cpu, @Nullable VmsProcess process, @Nullable Trap trap, @Nullable RoutineEntry entry) {
    if (trap != null) cpu.charge(trap.cycles);
    if (trap == Trap.CHOOSE) {
      choose(cpu);
    } else if (trap == Trap.TICK) {
      kernel.scheduler().tick(cpu.id());
    } else if (trap != Trap.NOTICE) {
      if (process == null || (cpu.psl() & Psl.IS) != 0) {
        kernel.crash("an exception on the interrupt stack of CPU " + cpu.id());
        cpu.idle();
      } else if (process.isDeleting()) {
        // The CPU has not yet had its interrupt; it takes it before this instruction.
        cpu.setPc(cpu.instructionPc());
      } else {
        serveProcess(new Context(cpu, process), trap, entry);
      }
    }
  }

  private void serveProcess(Context context, @Nullable Trap trap, @Nullable RoutineEntry entry) {
    Cpu cpu = context.cpu();
    try {
      if (entry != null) {
        call(cpu).start(entry);
      } else if (trap != null) {
        context.process().counters().add(Counter.SERVICE_CYCLES, trap.cycles);
        serveTrap(context, trap);
      }
    } catch (StatusException failure) {
      if (failure instanceof AccessViolation fault) {
        context.abort(SS.ACCVIO, fault.reason(), fault.address(), cpu.instructionPc(), cpu.psl());
      } else {
        context.abort(failure.status());
      }
    }
  }

  private void serveTrap(Context context, Trap trap) {
    switch (trap) {
      case SERVICE -> service(context.cpu());
      case RESUME -> call(context.cpu()).resume(false);
      case DELIVER_AST -> Traps.deliverAst(context);
      case PAGE_FAULT -> Traps.pageFault(context);
      case GROW_STACK -> Traps.growStack(context);
      case REFLECT -> Traps.reflect(context);
      case CHOOSE, TICK, NOTICE -> throw new IllegalArgumentException(trap + " has no process");
    }
  }

  private void service(Cpu cpu) {
    RoutineEntry entry = services.find(cpu.register(0));
    if (entry != null && entry.isService()) {
      call(cpu).start(entry);
    } else if (cpu.register(0) == Trap.RESUME.ordinal()) {
      call(cpu).resume(true);
    } else {
      cpu.setRegister(0, SS.ILLSER);
    }
  }

  private void choose(Cpu cpu) {
    kernel.setCaller(null);
    cpu.setProcessorRegister(Ipr.SISR, 0);
    VmsProcess next = kernel.scheduler().choose(cpu.id());
    astLevels[cpu.id()] = -1;
    if (next == null) {
      cpu.setRegister(0, 0);
      if (!kernel.scheduler().mustChoose(cpu.id())) cpu.idle();
    } else {
      cpu.setRegister(0, next.space().controlBlock());
      cpu.charge(kernel.scheduler().perturbation().delay(next));
    }
    kernel.clock().setAlarm();
  }

  /** Tells the CPU about ASTs that have become deliverable and whether it must reschedule. */
  private void leave(Cpu cpu) {
    VmsProcess process = kernel.scheduler().current(cpu.id());
    if (process == null) return;
    int level = process.asts().level();
    if (level != astLevels[cpu.id()]) {
      astLevels[cpu.id()] = level;
      new ControlBlock(process).setAstLevel(level);
      cpu.setProcessorRegister(Ipr.ASTLVL, level);
    }
    // A library routine's gate is not followed by an REI, which would otherwise ask for this.
    if (level != AstQueue.NONE && level <= cpu.mode()) cpu.setProcessorRegister(Ipr.SIRR, AST_IPL);
    if (kernel.scheduler().mustChoose(cpu.id())) cpu.setProcessorRegister(Ipr.SIRR, SCHEDULER_IPL);
  }

  private GateCall call(Cpu cpu) {
    if (calls[cpu.id()] == null) calls[cpu.id()] = new GateCall(kernel, cpu);
    return calls[cpu.id()];
  }
}
