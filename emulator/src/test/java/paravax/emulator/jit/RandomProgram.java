package paravax.emulator.jit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import paravax.emulator.isa.Access;
import paravax.emulator.isa.Opcode;
import paravax.emulator.isa.OperandType;
import paravax.emulator.isa.Operation;
import paravax.emulator.isa.Psl;

/**
 * Writes a random user-mode program: a loop and some routines made of any unprivileged instruction
 * in any addressing mode, with forward branches, calls, and pointers that stray into pages that
 * fault. Every statement has a label, {@code s0} onwards, so that a handler can skip one.
 */
final class RandomProgram {
  /** Four pages: writable, writable, read-only and invalid. */
  static final int DATA = 0x7000;

  private static final int ROUTINES = 3;
  private static final Set<Operation> LEFT_OUT =
      EnumSet.of(
          Operation.HALT,
          Operation.REI,
          Operation.RET,
          Operation.RSB,
          Operation.JMP,
          Operation.JSB,
          Operation.BSB,
          Operation.CALLG,
          Operation.CALLS,
          Operation.CASE,
          Operation.XFC,
          Operation.CHM,
          Operation.PUSH,
          Operation.PUSHR,
          Operation.POPR,
          Operation.BISPSW);
  private static final long[] EDGES = {
    0, 1, -1, 0x7F, 0x80, 0x7FFF, 0x8000, 0x7FFFFFFF, 0x80000000L, 0x4080, 0xC100, 31, 32
  };

  private final SplittableRandom random;
  private final List<String> statements = new ArrayList<>();

  RandomProgram(SplittableRandom random) {
    this.random = random;
    add("top: MOVAB @#7000,R6");
    add("MOVAB @#" + hex(DATA + 0x1C0 + random.nextInt(64)) + ",R7");
    add("MOVAB @#73E0,R8");
    add("MOVL #" + random.nextInt(9) + ",R9");
    body(0, 30);
    add("DECL @#9000");
    add("BLEQ end");
    add("BRW top");
    add("end: CHMK #0");
    for (int i = 1; i <= ROUTINES; i++) {
      add("procedure" + i + ": .WORD " + hex(random.nextInt(0x10000) & 0xCFFF));
      body(i, 8);
      add("RET");
      add("subroutine" + i + ": NOP");
      body(i, 4);
      add("RSB");
    }
    add("HALT");
  }

  String source() {
    return String.join("\n", statements);
  }

  int statementCount() {
    return statements.size();
  }

  private void add(String statement) {
    statements.add("s" + statements.size() + ": " + statement);
  }

  private String ahead(int count) {
    return "s" + (statements.size() + count);
  }

  /** A routine calls only those numbered above it, so the program ends. */
  private void body(int level, int length) {
    for (int i = 0; i < length; i++) {
      int callee = level + 1 + random.nextInt(ROUTINES);
      switch (random.nextInt(callee <= ROUTINES ? 24 : 20)) {
        case 0, 1, 2 -> branchOver(Opcode.values()[Opcode.BNEQ.ordinal() + random.nextInt(14)]);
        case 3 -> select();
        case 4 ->
            add(
                (random.nextBoolean() ? "BISPSW #" : "BICPSW #")
                    + hex(random.nextInt(256) & ~Psl.T));
        case 5 -> {
          String mask = "#" + hex(random.nextInt(0x1000));
          add("PUSHR " + mask);
          add(instruction(plainOpcode()));
          add("POPR " + mask);
        }
        case 6 -> move();
        case 7 -> floatingChain(random.nextBoolean() ? "D" : "G");
        case 8 -> scan();
        case 20 -> add("CALLG (R6),procedure" + callee);
        case 21 -> {
          add("PUSHL R" + random.nextInt(6));
          add("MOVAB procedure" + callee + ",R10");
          add("CALLS #1," + (random.nextBoolean() ? "(R10)" : "procedure" + callee));
        }
        case 22 -> callSubroutine(callee);
        case 23 -> {
          add("MOVB R0,-(SP)");
          add("CALLS #0,procedure" + callee);
          add("MOVB (SP)+,R1");
        }
        default -> branchOver(anyOpcode());
      }
    }
  }

  /** An instruction and, if it can branch, another for it to branch over. */
  private void branchOver(Opcode opcode) {
    if (LEFT_OUT.contains(opcode.operation())) return;
    add(instruction(opcode));
    if (branches(opcode)) add(instruction(plainOpcode()));
  }

  private void move() {
    String fill = random.nextBoolean() ? "R0," + length() + "," : "";
    String opcode = fill.isEmpty() ? "MOVC3" : "MOVC5";
    add("%s %s,%s,%s%s".formatted(opcode, length(), string(3), fill, string(2)));
  }

  /** Random bytes differ at once, so a scan is given a run of equal ones first. */
  private void scan() {
    String string = string(2);
    String character = "#" + hex(random.nextInt(256));
    add("MOVC5 #0,(R6),%s,%s,%s".formatted(character, length(), string));
    String other = random.nextBoolean() ? string : string(3);
    add(
        switch (random.nextInt(4)) {
          case 0 -> "CMPC3 %s,%s,%s".formatted(length(), string, other);
          case 1 -> "CMPC5 %s,%s,%s,%s,%s".formatted(length(), string, character, length(), other);
          case 2 -> "LOCC %s,%s,%s".formatted(character, length(), other);
          default -> "SKPC %s,%s,%s".formatted(character, length(), other);
        });
  }

  private String length() {
    return "#" + hex(random.nextInt(60));
  }

  /** An address near one of the first few pointers. */
  private String string(int pointers) {
    return hex(random.nextInt(40)) + "(R" + (6 + random.nextInt(pointers)) + ")";
  }

  /** Arithmetic on overlapping register pairs, with other instructions in between. */
  private void floatingChain(String type) {
    add("CVTL" + type + " R9,R" + random.nextInt(4));
    for (int i = 0; i < 3; i++) {
      String operation = List.of("ADD", "SUB", "MUL").get(random.nextInt(3));
      add(
          operation
              + type
              + "3 #"
              + hex(random.nextInt(64))
              + ",R"
              + random.nextInt(4)
              + ",R"
              + random.nextInt(4));
      if (random.nextInt(3) == 0) add(instruction(plainOpcode()));
    }
  }

  /** A pointer may lead to a different subroutine in each round. */
  private void callSubroutine(int callee) {
    if (random.nextBoolean()) {
      add((random.nextBoolean() ? "BSBW" : "JSB") + " subroutine" + callee);
    } else {
      add("MOVAB subroutine" + callee + ",R10");
      add("BLBC @#9000," + ahead(2));
      add("MOVAB subroutine" + ROUTINES + ",R10");
      add("JSB (R10)");
    }
  }

  private void select() {
    String table = ahead(2);
    add("BICL3 #-4,R" + random.nextInt(6) + ",R10");
    add("CASE" + "BWL".charAt(random.nextInt(3)) + " R10,#1,#1");
    add(".WORD " + ahead(2) + "-" + table + "," + ahead(3) + "-" + table);
    add(instruction(plainOpcode()));
    add(instruction(plainOpcode()));
  }

  /** Mostly instructions that are compiled. */
  private Opcode anyOpcode() {
    while (true) {
      Opcode opcode = Opcode.values()[random.nextInt(Opcode.values().length)];
      boolean rare =
          opcode.operation().compareTo(Operation.INSQUE) >= 0 || opcode.name().contains("H");
      if (!LEFT_OUT.contains(opcode.operation()) && (!rare || random.nextInt(3) == 0)) {
        return opcode;
      }
    }
  }

  private Opcode plainOpcode() {
    Opcode opcode = anyOpcode();
    return branches(opcode) ? plainOpcode() : opcode;
  }

  private static boolean branches(Opcode opcode) {
    return opcode.operands().stream().anyMatch(operand -> operand.access() == Access.BRANCH);
  }

  private String instruction(Opcode opcode) {
    StringJoiner text = new StringJoiner(",", opcode + " ", "");
    opcode.operands().forEach(operand -> text.add(operand(operand)));
    return text.toString().strip();
  }

  private String operand(OperandType operand) {
    if (operand.access() == Access.BRANCH) return ahead(2);
    int kind = random.nextInt(10);
    if (operand.access() == Access.READ && kind < 3) {
      return "#"
          + Long.toHexString(kind < 2 ? random.nextInt(40) : value()).toUpperCase(Locale.ROOT);
    }
    if (operand.access() != Access.ADDRESS && kind < 7) {
      return "R" + random.nextInt(random.nextInt(30) == 0 ? 9 : 5);
    }
    String base = "(R" + (6 + random.nextInt(3)) + ")";
    String offset = hex(random.nextInt(5) == 0 ? random.nextInt(0x300) : 4 * random.nextInt(16));
    String address =
        switch (random.nextInt(9)) {
          case 0 -> base;
          case 1 -> base + "+";
          case 2 -> "-" + base;
          case 3 -> "@" + base + "+";
          case 4 -> "@" + hex(0x400 + 4 * random.nextInt(8)) + "(R6)";
          case 5 -> "@#" + hex(DATA + random.nextInt(0x680));
          default -> offset + base;
        };
    return random.nextInt(6) == 0 ? address + "[R9]" : address;
  }

  /** A number from the edge of some range, a moderate floating value, or noise. */
  long value() {
    return switch (random.nextInt(4)) {
      case 0 -> EDGES[random.nextInt(EDGES.length)];
      case 1 -> random.nextInt(64);
      case 2 -> (random.nextLong() & ~0x7C00L) | 0x4000;
      default -> random.nextLong();
    };
  }

  private static String hex(int value) {
    return Integer.toHexString(value).toUpperCase(Locale.ROOT);
  }
}
