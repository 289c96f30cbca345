package paravax.emulator.jit;

import org.jspecify.annotations.Nullable;
import paravax.emulator.cpu.Cpu;
import paravax.emulator.cpu.Interpreter;
import paravax.emulator.isa.Psl;
import paravax.emulator.timing.Clock;

/** Runs one CPU: compiled regions where there are any, and the interpreter in between. */
final class Dispatcher implements Runnable {
  private static final int SLOTS = 1 << 12;

  /** The PSL bits that decide which entry suits an address. */
  private static final int SELECTING = Psl.IV | (3 << Psl.MODE_SHIFT);

  private final Jit jit;
  private final Cpu cpu;
  private final Clock clock;
  private final Interpreter interpreter;
  private final Context context;

  // Answers from the Jit, null ones included, each under its PC, its PSL bits and the era it is
  // from.
  private final long[] keys = new long[SLOTS];
  private final long[] eras = new long[SLOTS];
  private final @Nullable Entry[] entries = new Entry[SLOTS];

  Dispatcher(Jit jit, Cpu cpu) {
    this.jit = jit;
    this.cpu = cpu;
    this.clock = cpu.clock();
    this.interpreter = cpu.interpreter();
    this.context = new Context(cpu);
  }

  @Override
  public void run() {
    do {
      Entry entry = lookUp();
      if (entry == null) {
        interpreter.runToTransfer();
      } else if (enter(entry)) {
        interpreter.step();
      }
    } while (clock.cycles < clock.limit);
  }

  private @Nullable Entry lookUp() {
    // Only the interpreter can resume a suspended string instruction.
    if ((cpu.psl() & Psl.FPD) != 0) return null;
    int pc = cpu.pc();
    int slot = (pc ^ (pc >>> 12)) & (SLOTS - 1);
    long key = ((long) pc << 32) | (cpu.psl() & SELECTING);
    long era = ((long) jit.epoch() << 32) + cpu.mmu().generation();
    if (keys[slot] != key || eras[slot] != era) {
      keys[slot] = key;
      eras[slot] = era;
      entries[slot] = jit.find(cpu);
    }
    Entry entry = entries[slot];
    return entry == null && jit.isHot(pc) ? jit.compile(cpu) : entry;
  }

  /** Runs a region, and tells whether it left an instruction for the interpreter. */
  private boolean enter(Entry entry) {
    Region region = entry.region();
    long fuel = Math.max(0, Math.min(clock.limit - clock.cycles - 1, region.fuelLimit()));
    long meter =
        region.run(context, cpu.port().table(), Meter.of(fuel, 0, entry.site()), entry.site());
    context.settle(meter);
    clock.cycles += fuel - Meter.fuel(meter);
    clock.instructions += Meter.instructions(meter);
    int site = Meter.site(meter);
    if (site < entry.addresses().length) cpu.setPc(entry.addresses()[site]);
    boolean inside = site < entry.instructionSites();
    region.count(Meter.instructions(meter), !inside);
    return inside && meter >= 0;
  }
}
