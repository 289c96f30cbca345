package paravax.emulator.jit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import paravax.emulator.cpu.Cpu;
import paravax.emulator.isa.Psl;
import paravax.emulator.memory.Frame;
import paravax.emulator.memory.MemoryPort;

/** One machine's compiled code, which all its CPUs and all its processes share. */
public final class Jit implements Frame.Derived {
  /** How many different programs may have code compiled at one address. */
  private static final int MOST_VERSIONS = 6;

  /** With more entries than this, everything is forgotten and compiled again as needed. */
  private static final int MOST_ENTRIES = 100_000;

  /**
   * The threshold grows to this multiple, since a program with many warm spots gains less from
   * each.
   */
  private static final int MOST_PATIENCE = 64;

  /** Code that has run this many times less than the threshold is left out of regions. */
  private static final int HOT_TO_WARM = 100;

  private static final int HEAT_SLOTS = 1 << 14;

  private final Map<Long, List<Entry>> entries = new ConcurrentHashMap<>();
  private final AtomicInteger epoch = new AtomicInteger();
  private final int[] heat = new int[HEAT_SLOTS];
  private final int threshold;
  private final boolean fenced;
  private final AtomicInteger regionCount = new AtomicInteger();

  /**
   * Makes an empty store.
   *
   * @param threshold how often an address is reached before the first regions are compiled
   * @param fenced whether several host threads will run the code
   */
  public Jit(int threshold, boolean fenced) {
    this.threshold = threshold;
    this.fenced = fenced;
  }

  /** What runs a CPU's instructions with the help of this store. */
  public Runnable executor(Cpu cpu) {
    return new Dispatcher(this, cpu);
  }

  /** How many regions have been compiled. */
  public int regionCount() {
    return regionCount.get();
  }

  /** Some frame's code is changing, so every CPU must check its regions' footprints again. */
  @Override
  public void discard() {
    epoch.incrementAndGet();
  }

  int epoch() {
    return epoch.get();
  }

  /** The entry that suits a CPU's PC and address space, if one has been compiled. */
  @Nullable Entry find(Cpu cpu) {
    return find(cpu.port(), Node.key(cpu.pc(), trapsOverflow(cpu)));
  }

  private @Nullable Entry find(MemoryPort port, long key) {
    for (Entry entry : versions(key)) {
      if (entry.footprint().claim(port, this)) return entry;
    }
    return null;
  }

  /** Counts a visit to an address, and tells whether it is time to compile there. */
  boolean isHot(int pc) {
    int slot = heatSlot(pc);
    if (heat[slot]++ < (long) threshold * Math.min(1 + regionCount() / 2, MOST_PATIENCE)) {
      return false;
    }
    heat[slot] = 0;
    return true;
  }

  /** Compiles the region that starts at a CPU's PC, unless another CPU has just done so. */
  synchronized @Nullable Entry compile(Cpu cpu) {
    Entry existing = find(cpu);
    if (existing != null) return existing;
    if (entries.size() > MOST_ENTRIES) entries.clear();
    int leastRuns = (threshold + HOT_TO_WARM - 1) / HOT_TO_WARM;
    for (int size = Plan.MOST_INSTRUCTIONS; size > 0; size = size * 2 / 3) {
      Plan plan =
          new Plan(cpu, trapsOverflow(cpu), size, leastRuns, key -> isSettled(cpu.port(), key));
      if (!plan.isWorthwhile()) break;
      Region region = new RegionCompiler(plan, fenced).compile();
      if (region != null) {
        register(plan, region, cpu.port());
        return find(cpu);
      }
      size = Math.min(size, plan.nodes().size());
    }
    return null;
  }

  private boolean isSettled(MemoryPort port, long key) {
    Entry entry = find(port, key);
    return entry != null && !entry.region().isWorthReplacing();
  }

  /** A new region takes over an entry only from one that it contains and improves on. */
  private void register(Plan plan, Region region, MemoryPort port) {
    regionCount.incrementAndGet();
    Footprint footprint = plan.footprint();
    int[] addresses = plan.addresses();
    for (Node node : plan.nodes()) {
      // The rest of a loop is as hot as its head, and would soon be compiled a second time.
      heat[heatSlot(node.instruction.address())] = 0;
      if (!node.isEntry) continue;
      List<Entry> versions = new ArrayList<>(versions(node.key()));
      Entry old = find(port, node.key());
      if (old != null && !(old.region().isWorthReplacing() && footprint.covers(old.footprint()))) {
        continue;
      }
      versions.remove(old);
      if (versions.size() == MOST_VERSIONS) versions.remove(MOST_VERSIONS - 1);
      versions.add(0, new Entry(region, node.site, footprint, addresses, plan.nodes().size()));
      entries.put(node.key(), List.copyOf(versions));
    }
    discard();
  }

  private List<Entry> versions(long key) {
    return entries.getOrDefault(key, List.of());
  }

  private static int heatSlot(int pc) {
    return (pc ^ (pc >>> 14)) & (HEAT_SLOTS - 1);
  }

  private static boolean trapsOverflow(Cpu cpu) {
    return (cpu.psl() & Psl.IV) != 0;
  }
}
