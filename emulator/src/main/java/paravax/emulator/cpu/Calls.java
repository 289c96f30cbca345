package paravax.emulator.cpu;

import paravax.emulator.isa.CallFrame;
import paravax.emulator.isa.Fault;
import paravax.emulator.isa.Opcode;
import paravax.emulator.isa.Psl;
import paravax.emulator.memory.MemoryPort;

/**
 * Subroutines and procedures. These instructions touch many longwords, so they try the far end of
 * the stack first and change registers only when no fault can follow.
 */
final class Calls {
  private static final int PUSHABLE = 0x7FFF;

  private Calls() {}

  static void branchToSubroutine(Cpu cpu, Step step) {
    cpu.push(step.next);
    cpu.branch(step);
  }

  static void jumpToSubroutine(Cpu cpu, Step step) {
    int target = step.first.read(cpu);
    cpu.push(step.next);
    step.observe(target);
    cpu.jump(target);
  }

  static void returnFromSubroutine(Cpu cpu, Step step) {
    cpu.jump(cpu.port.read(cpu.r[Cpu.SP], 4));
    cpu.r[Cpu.SP] += 4;
  }

  /** CALLS and CALLG; see {@link CallFrame}. */
  static void call(Cpu cpu, Step step) {
    int[] r = cpu.r;
    MemoryPort port = cpu.port;
    int arguments = step.first.read(cpu);
    int entry = step.second.read(cpu);
    int mask = port.readCodeWord(entry);
    step.observe(entry);
    if ((mask & CallFrame.RESERVED_IN_MASK) != 0) throw Fault.reservedOperand();
    int registers = mask & CallFrame.REGISTERS;
    boolean stacked = step.opcode == Opcode.CALLS;
    int top = stacked ? r[Cpu.SP] - 4 : r[Cpu.SP];
    int frame = (top & ~3) - CallFrame.size(registers);
    port.checkWrite(frame, 1);
    if (stacked) port.write(top, 4, arguments);
    pushAll(cpu, top & ~3, registers);
    port.write(frame + CallFrame.SAVED_PC, 4, step.next);
    port.write(frame + CallFrame.SAVED_FP, 4, r[Cpu.FP]);
    port.write(frame + CallFrame.SAVED_AP, 4, r[Cpu.AP]);
    int saved = (top << CallFrame.ALIGNMENT_SHIFT) | (stacked ? CallFrame.CALLED_BY_CALLS : 0);
    saved |= (registers << CallFrame.MASK_SHIFT) | (cpu.status & CallFrame.SAVED_PSW);
    port.write(frame + CallFrame.SAVED_WORD, 4, saved);
    port.write(frame, 4, 0);
    r[Cpu.AP] = stacked ? top : arguments;
    r[Cpu.FP] = frame;
    r[Cpu.SP] = frame;
    r[Cpu.PC] = entry + 2;
    cpu.setPsw((cpu.status & Psl.T) | CallFrame.trapEnables(mask));
    cpu.charge((long) step.each * Integer.bitCount(registers));
  }

  /** RET. */
  static void returnFromProcedure(Cpu cpu, Step step) {
    int[] r = cpu.r;
    MemoryPort port = cpu.port;
    int frame = r[Cpu.FP];
    int saved = port.read(frame + CallFrame.SAVED_WORD, 4);
    if ((saved & CallFrame.RESERVED_IN_PSW) != 0) throw Fault.reservedOperand();
    int registers = (saved >> CallFrame.MASK_SHIFT) & CallFrame.REGISTERS;
    step.observe(registers);
    int top = frame + CallFrame.size(registers);
    port.translate(top - 1, false);
    top += saved >>> CallFrame.ALIGNMENT_SHIFT;
    if ((saved & CallFrame.CALLED_BY_CALLS) != 0) {
      top += 4 + 4 * (port.read(top, 1) & 0xFF);
      cpu.charge(step.fill);
    }
    r[Cpu.AP] = port.read(frame + CallFrame.SAVED_AP, 4);
    r[Cpu.FP] = port.read(frame + CallFrame.SAVED_FP, 4);
    r[Cpu.PC] = port.read(frame + CallFrame.SAVED_PC, 4);
    popAll(cpu, frame + CallFrame.SAVED_REGISTERS, registers);
    r[Cpu.SP] = top;
    cpu.setPsw(saved);
    cpu.charge((long) step.each * Integer.bitCount(registers));
  }

  static void pushRegisters(Cpu cpu, Step step) {
    int mask = step.first.read(cpu) & PUSHABLE;
    int length = 4 * Integer.bitCount(mask);
    cpu.port.checkWrite(cpu.r[Cpu.SP] - length, length);
    pushAll(cpu, cpu.r[Cpu.SP], mask);
    cpu.r[Cpu.SP] -= length;
    cpu.charge((long) step.each * Integer.bitCount(mask));
  }

  static void popRegisters(Cpu cpu, Step step) {
    int mask = step.first.read(cpu) & PUSHABLE;
    int length = 4 * Integer.bitCount(mask);
    int stack = cpu.r[Cpu.SP];
    cpu.mmu.check(stack, length, cpu.mode(), false);
    cpu.r[Cpu.SP] += length;
    popAll(cpu, stack, mask);
    cpu.charge((long) step.each * Integer.bitCount(mask));
  }

  /** Stores registers downwards from an address, the highest numbered first. */
  private static void pushAll(Cpu cpu, int address, int mask) {
    for (; mask != 0; mask ^= Integer.highestOneBit(mask)) {
      address -= 4;
      cpu.port.write(address, 4, cpu.r[31 - Integer.numberOfLeadingZeros(mask)]);
    }
  }

  private static void popAll(Cpu cpu, int address, int mask) {
    for (; mask != 0; mask &= mask - 1) {
      cpu.r[Integer.numberOfTrailingZeros(mask)] = cpu.port.read(address, 4);
      address += 4;
    }
  }
}
