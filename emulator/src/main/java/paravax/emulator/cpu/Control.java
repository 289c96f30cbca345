package paravax.emulator.cpu;

import paravax.emulator.isa.Fault;
import paravax.emulator.isa.Ipr;
import paravax.emulator.isa.Opcode;
import paravax.emulator.isa.Psl;
import paravax.emulator.isa.Scb;
import paravax.emulator.timing.Cycles;

/** The instructions that work on the processor itself. */
final class Control {
  private static final int AST_DELIVERY_LEVEL = 2;

  private Control() {}

  static void nothing(Cpu cpu, Step step) {}

  static void halt(Cpu cpu, Step step) {
    requireKernelMode(cpu);
    cpu.halt(Cpu.HALT_INSTRUCTION);
  }

  @SuppressWarnings("DoNotCallSuggester") // Faulting is this instruction's whole job.
  static void breakpoint(Cpu cpu, Step step) {
    throw new Fault(Scb.BREAKPOINT);
  }

  /** XFC. Unless it is a leaf the host may change anything, so the scheduler then takes over. */
  static void enterGate(Cpu cpu, Step step) {
    Gate gate = cpu.gate;
    if (gate == null) throw new Fault(Scb.XFC);
    cpu.port.path().awaitTurn();
    cpu.charge(Cycles.GATE);
    if (gate.enterLeaf(cpu)) {
      step.observe(cpu.pc());
    } else {
      cpu.clock.breakRun();
      if (!gate.enter(cpu)) throw new Fault(Scb.XFC);
    }
  }

  static void movePsl(Cpu cpu, Step step) {
    step.last.write(cpu, cpu.psl());
  }

  /** BISPSW and BICPSW. */
  static void changePsw(Cpu cpu, Step step) {
    int mask = step.first.readUnsigned(cpu);
    if (mask > 0xFF) throw Fault.reservedOperand();
    cpu.setPsw(step.opcode == Opcode.BISPSW ? cpu.psl() | mask : cpu.psl() & ~mask);
  }

  /** CHMK, CHME, CHMS and CHMU. The mode never becomes less privileged. */
  static void changeMode(Cpu cpu, Step step) {
    int code = step.first.read(cpu);
    int asked = step.opcode.code() - Opcode.CHMK.code();
    int mode = Math.min(asked, cpu.mode());
    int psl = cpu.psl();
    if ((psl & Psl.IS) != 0) {
      cpu.halt("change-mode instruction on the interrupt stack");
      return;
    }
    int stack = cpu.processorRegister(mode);
    cpu.mmu.translate(stack - 1, mode, true);
    cpu.mmu.translate(stack - 12, mode, true);
    cpu.exceptions.changeMode(Scb.CHMK + 4 * asked, Psl.of(mode, cpu.mode(), Psl.ipl(psl)), code);
  }

  /** REI. */
  static void returnFromException(Cpu cpu, Step step) {
    int pc = cpu.port.read(cpu.r[Cpu.SP], 4);
    int psl = cpu.port.read(cpu.r[Cpu.SP] + 4, 4);
    if (!mayReturnTo(cpu.status, psl)) throw Fault.reservedOperand();
    cpu.r[Cpu.SP] += 8;
    cpu.setPsl(psl | (cpu.status & Psl.TP));
    cpu.r[Cpu.PC] = pc;
    if ((psl & Psl.IS) == 0 && cpu.mode() >= cpu.processorRegister(Ipr.ASTLVL)) {
      cpu.interrupts.requestSoftware(AST_DELIVERY_LEVEL);
    }
  }

  /** REI can give up privilege and priority, but never gain them. */
  private static boolean mayReturnTo(int old, int psl) {
    int mode = Psl.mode(psl);
    int ipl = Psl.ipl(psl);
    return (psl & Psl.RESERVED) == 0
        && mode >= Psl.mode(old)
        && mode <= Psl.previousMode(psl)
        && ipl <= Psl.ipl(old)
        && (mode == Psl.KERNEL || ipl == 0)
        && ((psl & Psl.IS) == 0 || ((old & Psl.IS) != 0 && ipl > 0));
  }

  /** PROBER and PROBEW try the first and last bytes. Z is set if either is out of reach. */
  static void probe(Cpu cpu, Step step) {
    int mode = Math.max(step.first.read(cpu) & 3, cpu.previousMode());
    int length = step.second.readUnsigned(cpu);
    int base = step.last.read(cpu);
    boolean write = step.opcode == Opcode.PROBEW;
    boolean allowed =
        cpu.mmu.permits(base, mode, write) && cpu.mmu.permits(base + length - 1, mode, write);
    cpu.setCodesKeepingCarry(allowed ? 1 : 0);
  }

  static void moveToProcessorRegister(Cpu cpu, Step step) {
    int value = step.first.read(cpu);
    int number = step.second.read(cpu);
    requireKernelMode(cpu);
    cpu.setProcessorRegister(number, value);
    cpu.setCodesKeepingCarry(value);
    if (number == Ipr.TBCHK && cpu.mmu.remembers(value)) cpu.cc |= Psl.V;
  }

  static void moveFromProcessorRegister(Cpu cpu, Step step) {
    int number = step.first.read(cpu);
    int destination = step.last.locate(cpu);
    requireKernelMode(cpu);
    int value = cpu.processorRegister(number);
    step.last.store(cpu, destination, value);
    cpu.setCodesKeepingCarry(value);
  }

  static void requireKernelMode(Cpu cpu) {
    if (cpu.mode() != Psl.KERNEL) throw Fault.reservedInstruction();
  }
}
