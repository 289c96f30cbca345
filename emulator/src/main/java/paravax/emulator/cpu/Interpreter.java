package paravax.emulator.cpu;

import org.jspecify.annotations.Nullable;
import paravax.emulator.isa.Decoder;
import paravax.emulator.isa.Fault;
import paravax.emulator.isa.Instruction;
import paravax.emulator.memory.InstructionStream;
import paravax.emulator.memory.Mapping;
import paravax.emulator.memory.MemoryPort;
import paravax.emulator.memory.Page;
import paravax.emulator.timing.Clock;

/** Fetches steps and executes them. It decodes an instruction the first time any CPU meets it. */
public final class Interpreter implements Runnable {
  private static final int NO_PAGE = -1;

  private final Cpu cpu;
  private final Clock clock;
  private final MemoryPort port;

  // The page being executed, which is good while the mode and the translations stay the same.
  private int base = NO_PAGE;
  private int generation;
  private int mode;
  private Mapping mapping;
  private @Nullable Step[] steps = new Step[0];

  Interpreter(Cpu cpu) {
    this.cpu = cpu;
    this.clock = cpu.clock;
    this.port = cpu.port;
    this.mapping = port.table()[0];
  }

  /** Executes one instruction, and then more until the clock's limit. */
  @Override
  public void run() {
    checkPage();
    Clock clock = this.clock;
    do {
      Step step = fetch();
      if (step.waits && clock.cycles >= clock.horizon) return;
      execute(step);
    } while (clock.cycles < clock.limit);
  }

  /** Executes one instruction, and then more until one transfers control or the limit comes. */
  public void runToTransfer() {
    checkPage();
    Step step;
    do {
      step = fetch();
      if (step.runs < Step.MOST_RUNS) step.runs++;
      execute(step);
    } while (cpu.r[Cpu.PC] == step.next && clock.cycles < clock.limit);
  }

  /** Executes one instruction. */
  public void step() {
    checkPage();
    execute(fetch());
  }

  /** Notes that the current instruction is having to wait for its turn at shared memory. */
  public void noteWait() {
    int pc = cpu.instructionPc;
    Step step = Page.base(pc) == base ? steps[pc & Page.OFFSET] : null;
    if (step != null) step.waits = true;
  }

  /**
   * Whether {@link #runToTransfer}, on any CPU, has met the instruction at an address some number
   * of times. It faults as a fetch would.
   */
  public boolean hasRun(int address, int times) {
    Step step = decoded(address);
    return (step == null ? 0 : step.runs) >= Math.min(times, Step.MOST_RUNS);
  }

  /** Where the instruction at an address last led, or for a RET the mask it met; zero at first. */
  public int lastObserved(int address) {
    Step step = decoded(address);
    return step == null ? 0 : step.observed;
  }

  private @Nullable Step decoded(int address) {
    CodePage page = CodePage.of(port.translate(address, false));
    CodePage.Straddler straddler = page.straddler;
    return straddler != null && straddler.step().address == address
        ? straddler.step()
        : page.steps[address & Page.OFFSET];
  }

  private void checkPage() {
    if (generation != cpu.mmu.generation() || mode != cpu.mode()) {
      generation = cpu.mmu.generation();
      mode = cpu.mode();
      base = NO_PAGE;
    }
  }

  private Step fetch() {
    int pc = cpu.r[Cpu.PC];
    cpu.instructionPc = pc;
    cpu.undo = 0;
    clock.start = clock.cycles;
    Step step = Page.base(pc) == base ? steps[pc & Page.OFFSET] : null;
    return step != null ? step : fetchSlowly(pc);
  }

  private void execute(Step step) {
    port.path().fetch(mapping, step.address & Page.OFFSET, step.next - step.address);
    cpu.r[Cpu.PC] = step.next;
    clock.instructions++;
    clock.cycles += step.cycles;
    step.action.execute(cpu, step);
  }

  private Step fetchSlowly(int pc) {
    mapping = port.translate(pc, false);
    CodePage page = CodePage.of(mapping);
    base = page.base;
    steps = page.steps;
    Step step = steps[pc & Page.OFFSET];
    if (step != null) return step;
    CodePage.Straddler straddler = page.straddler;
    if (straddler != null
        && straddler.step().address == pc
        && straddler.continuation() == CodePage.of(port.translate(base + Page.SIZE, false))) {
      return straddler.step();
    }
    return decode(pc);
  }

  private Step decode(int pc) {
    port.path().awaitTurn();
    Instruction instruction = Decoder.decode(new InstructionStream(port), pc);
    if (instruction == null) throw Fault.reservedInstruction();
    Step step = new Step(instruction, cpu.cvaxSubset);
    CodePage page = CodePage.of(mapping);
    int here = Math.min(instruction.length(), Page.remaining(pc));
    mapping.frame.markCode(pc & Page.OFFSET, here, page);
    if (here == instruction.length()) {
      page.steps[pc & Page.OFFSET] = step;
    } else {
      Mapping next = port.translate(pc + here, false);
      CodePage continuation = CodePage.of(next);
      next.frame.markCode(0, instruction.length() - here, continuation);
      page.straddler = new CodePage.Straddler(step, continuation);
    }
    return step;
  }
}
