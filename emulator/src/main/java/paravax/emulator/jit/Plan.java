package paravax.emulator.jit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import paravax.emulator.cpu.Cpu;
import paravax.emulator.isa.CallFrame;
import paravax.emulator.isa.Decoder;
import paravax.emulator.isa.Fault;
import paravax.emulator.isa.Instruction;
import paravax.emulator.isa.Mode;
import paravax.emulator.isa.Operation;
import paravax.emulator.isa.Psl;
import paravax.emulator.memory.InstructionStream;

/**
 * Chooses a region's instructions: those that the interpreter has often run and that can be reached
 * from a hot address, nearest first. Calls are followed, and a return can go to any call in the
 * region. The region can be entered at its head, at each loop, and wherever control comes back from
 * a call or from the interpreter.
 */
final class Plan {
  static final int MOST_INSTRUCTIONS = 200;

  /** The site that means "at the address now in the CPU's PC". */
  static final int COMPUTED_SITE = 0xFFFF;

  private static final int MOST_CASES = 256;

  private record Lead(int address, boolean trapsOverflow, boolean isTarget, boolean isEntry) {
    long key() {
      return Node.key(address, trapsOverflow);
    }
  }

  private final Cpu cpu;
  private final InstructionStream stream;
  private final int leastRuns;
  private final LongPredicate isSettled;
  private final NavigableMap<Long, Node> byKey = new TreeMap<>();
  private final NavigableMap<Integer, Integer> ranges = new TreeMap<>();
  private final Deque<Lead> leads = new ArrayDeque<>();
  private final List<Node> nodes;
  private final List<Integer> addresses = new ArrayList<>();
  private final @Nullable Node head;

  /**
   * Plans from a CPU's PC.
   *
   * @param leastRuns how often an instruction must have run to be taken in
   * @param isSettled whether the {@link Node#key} is an entry to a region best left as it is
   */
  Plan(Cpu cpu, boolean trapsOverflow, int size, int leastRuns, LongPredicate isSettled) {
    this.cpu = cpu;
    this.stream = new InstructionStream(cpu.port());
    this.leastRuns = leastRuns;
    this.isSettled = isSettled;
    leads.add(new Lead(cpu.pc(), trapsOverflow, true, true));
    // Another CPU may be running this code, so a second look could take in what the first refused.
    Set<Long> tried = new HashSet<>();
    while (!leads.isEmpty()) {
      Lead lead = leads.remove();
      Node node = byKey.size() < size && tried.add(lead.key()) ? add(lead) : byKey.get(lead.key());
      if (node != null) {
        node.isEntry |= lead.isEntry && node.isCompiled;
        node.isTarget |= lead.isTarget;
      }
    }
    head = node(cpu.pc(), trapsOverflow);
    nodes = List.copyOf(byKey.values());
    for (Node node : nodes) {
      node.site = addresses.size();
      addresses.add(node.instruction.address());
    }
    for (Node node : nodes) {
      // Instructions can overlap, so the one that follows is not always the next in address order.
      Node next = node(node.instruction.next(), node.trapsOverflow);
      if (next != null && next.site != node.site + 1) next.isTarget = true;
    }
  }

  boolean isWorthwhile() {
    return head != null && head.isCompiled;
  }

  /** The instructions in address order. */
  List<Node> nodes() {
    return nodes;
  }

  @Nullable Node node(int address, boolean trapsOverflow) {
    return byKey.get(Node.key(address, trapsOverflow));
  }

  /** The instructions of the region that follow any of some kinds of call. */
  List<Node> returnPoints(Operation one, Operation other) {
    NavigableMap<Integer, Node> points = new TreeMap<>();
    for (Node call : nodes) {
      Operation operation = call.instruction.opcode().operation();
      Node next = node(call.instruction.next(), call.trapsOverflow);
      if ((operation == one || operation == other) && next != null) {
        points.put(call.instruction.next(), next);
      }
    }
    return List.copyOf(points.values());
  }

  /** Numbers an address outside the region. */
  int exitSite(int address) {
    addresses.add(address);
    return addresses.size() - 1;
  }

  /** The address of each site. */
  int[] addresses() {
    int[] all = new int[addresses.size()];
    Arrays.setAll(all, addresses::get);
    return all;
  }

  Footprint footprint() {
    return new Footprint(cpu.port(), ranges);
  }

  private @Nullable Node add(Lead lead) {
    try {
      if (!cpu.interpreter().hasRun(lead.address, leastRuns)) return null;
      if (isSettled.test(lead.key())) return null;
      Instruction instruction = Decoder.decode(stream, lead.address);
      if (instruction == null) return null;
      Node node = new Node(instruction, lead.trapsOverflow);
      node.isCompiled = Repertoire.includes(instruction) && predict(node);
      byKey.put(node.key(), node);
      ranges.merge(lead.address, instruction.length(), Math::max);
      follow(node);
      return node;
    } catch (Fault unreadable) {
      return null;
    }
  }

  /** Finds out what a transfer of control needs beyond its own bytes; false if that fails. */
  private boolean predict(Node node) {
    Instruction instruction = node.instruction;
    int observed = cpu.interpreter().lastObserved(instruction.address());
    switch (instruction.opcode().operation()) {
      case CALLS, CALLG -> {
        node.target = target(instruction, observed);
        node.mask = codeWord(node.target);
        return (node.mask & CallFrame.RESERVED_IN_MASK) == 0;
      }
      case JMP, JSB -> node.target = target(instruction, observed);
      case RET -> node.mask = observed;
      case CASE -> {
        long limit = instruction.last().constant();
        if (limit < 0 || limit >= MOST_CASES) return false;
        node.cases = new int[(int) limit + 2];
        for (int i = 0; i <= limit; i++) {
          node.cases[i] = instruction.next() + codeWord(instruction.next() + 2 * i);
        }
        node.cases[(int) limit + 1] = instruction.next() + 2 * (int) limit + 2;
      }
      default -> {}
    }
    return true;
  }

  private static int target(Instruction instruction, int observed) {
    return instruction.last().isFixedAddress() ? instruction.last().value() : observed;
  }

  private int codeWord(int address) {
    int word = (stream.applyAsInt(address) & 0xFF) | (stream.applyAsInt(address + 1) << 8);
    ranges.merge(address, 2, Math::max);
    return word;
  }

  /** The next instruction is taken first, so that a block is not cut short. */
  private void follow(Node node) {
    Instruction instruction = node.instruction;
    Operation operation = instruction.opcode().operation();
    switch (operation) {
      case RET, RSB, REI, HALT, BPT, BR, JMP, CASE -> {}
      case XFC -> {
        int resumption = cpu.interpreter().lastObserved(instruction.address());
        if (resumption != 0) leads.add(new Lead(resumption, node.trapsOverflow, true, true));
      }
      case CALLS, CALLG, BSB, JSB ->
          leads.add(new Lead(instruction.next(), node.trapsOverflow, true, true));
      default -> {
        boolean returnedTo = !node.isCompiled || Repertoire.isString(operation);
        Lead next = new Lead(instruction.next(), node.trapsOverflow, returnedTo, returnedTo);
        if (!instruction.isWellFormed()) return;
        if (branches(instruction)) {
          leads.addLast(next);
        } else {
          leads.addFirst(next);
        }
      }
    }
    if (!node.isCompiled) return;
    if (operation == Operation.CALLS || operation == Operation.CALLG) {
      leads.add(
          new Lead(node.target + 2, (CallFrame.trapEnables(node.mask) & Psl.IV) != 0, true, true));
    } else if (branches(instruction)) {
      jump(node, instruction.last().value());
    } else if (node.target != 0) {
      jump(node, node.target);
    }
    for (int target : node.cases) {
      jump(node, target);
    }
  }

  private void jump(Node from, int target) {
    leads.add(new Lead(target, from.trapsOverflow, true, closesLoop(from, target)));
  }

  /** Every loop has a step backwards somewhere, and that is where the fuel is checked. */
  static boolean closesLoop(Node from, int target) {
    return target <= from.instruction.address();
  }

  private static boolean branches(Instruction instruction) {
    return !instruction.specifiers().isEmpty() && instruction.last().mode() == Mode.BRANCH;
  }
}
