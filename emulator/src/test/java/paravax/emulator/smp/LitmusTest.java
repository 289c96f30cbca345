package paravax.emulator.smp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import paravax.emulator.Engine;
import paravax.emulator.MachineOptions;
import paravax.emulator.Rig;

/**
 * The VAX's memory rules. What must never happen is tried on every engine; what must be able to
 * happen is required of the exact engine, under every seed.
 */
class LitmusTest {
  private static final int SEEDS = 12;
  private static final int DATA = 0x8000;

  /** The first CPU runs one program, and the others run another. R10 counts the rounds. */
  private static Rig run(Engine engine, int cpus, int seed, String first, String others) {
    int rounds = rounds(engine);
    String source =
        """
        MOVL #%X,R10; MOVL #8000,R1; ADAWI #1,@#9000; wait: CMPW @#9000,#%X; BNEQ wait
        TSTL R11; BEQL first; BRW others
        first: %s; SOBGTR R10,first; HALT
        others: %s; SOBGTR R10,others; HALT""";
    MachineOptions options =
        MachineOptions.DEFAULT.withEngine(engine).withCpus(cpus).withSeed(seed);
    String relabelled = others.replaceAll("\\b([a-z]+)\\b", "$1x");
    return new Rig(
            options.withCompileThreshold(seed % 2 == 0 ? 50 : Integer.MAX_VALUE),
            source.formatted(rounds, cpus, first, relabelled))
        .run();
  }

  private static int rounds(Engine engine) {
    return engine == Engine.EXACT ? 400 : 15_000;
  }

  private static int seeds(Engine engine) {
    return engine == Engine.EXACT ? SEEDS : 2;
  }

  /** The other CPU counts in R0 what it should not have seen. */
  private static void never(Engine engine, String writer, String reader) {
    for (int seed = 1; seed <= seeds(engine); seed++) {
      assertEquals(
          0, run(engine, 2, seed, writer, reader).machine.cpu(1).register(0), "seed " + seed);
    }
  }

  private static void sometimes(String writer, String reader) {
    for (int seed = 1; seed <= SEEDS; seed++) {
      assertTrue(
          run(Engine.EXACT, 2, seed, writer, reader).machine.cpu(1).register(0) > 0,
          "seed " + seed);
    }
  }

  private static final String COUNT_IF_MIXED = "; BEQL ok; CMPL R2,#-1; BEQL ok; INCL R0; ok:";

  @ParameterizedTest
  @EnumSource
  void alignedLongwordsAndWordsNeverTear(Engine engine) {
    never(engine, "MCOML (R1),(R1)", "MOVL (R1),R2" + COUNT_IF_MIXED);
    never(engine, "MCOMW 2(R1),2(R1)", "CVTWL 2(R1),R2" + COUNT_IF_MIXED);
  }

  @Test
  void quadwordsCanTear() {
    sometimes("MOVQ #-1,(R1); CLRQ (R1)", "MOVQ (R1),R2; CMPL R2,R3; BEQL ok; INCL R0; ok:");
  }

  @Test
  void unalignedLongwordsCanTear() {
    sometimes("MOVL #-1,2(R1); CLRL 2(R1)", "MOVL 2(R1),R2" + COUNT_IF_MIXED);
  }

  @Test
  void stringsCanTear() {
    sometimes("MOVC5 #0,(SP),R10,#20,@#8000", "CMPL @#8000,@#801C; BEQL ok; INCL R0; ok:");
  }

  @ParameterizedTest
  @EnumSource
  void neighbouringBytesAreIndependent(Engine engine) {
    for (int seed = 1; seed <= seeds(engine); seed++) {
      Rig rig =
          run(
              engine,
              4,
              seed,
              "INCB (R1)",
              "ADDB3 #1,(R1)[R11],R2; ASHL #3,R11,R3; INSV R2,R3,#8,(R1)");
      assertEquals((rounds(engine) & 0xFF) * 0x01010101, rig.memory.readLong(DATA));
    }
  }

  /** Each CPU counts in its own part of one longword, by plain stores. */
  @ParameterizedTest
  @EnumSource
  void neighbouringStoresAreIndependent(Engine engine) {
    for (int seed = 1; seed <= seeds(engine); seed++) {
      Rig rig = run(engine, 3, seed, "INCW 2(R1)", "INCB -1(R1)[R11]");
      int rounds = rounds(engine);
      assertEquals((rounds << 16) | (rounds & 0xFF) * 0x0101, rig.memory.readLong(DATA));
    }
  }

  @Test
  void inclLosesUpdatesBetweenCpusAndTheSeedDecidesHowMany() {
    Set<Integer> totals = new HashSet<>();
    for (int seed = 1; seed <= SEEDS; seed++) {
      int total = run(Engine.EXACT, 4, seed, "INCL (R1)", "INCL (R1)").memory.readLong(DATA);
      assertTrue(
          total >= 2 && total < 4 * rounds(Engine.EXACT), "seed " + seed + " counted " + total);
      totals.add(total);
    }
    assertTrue(totals.size() > SEEDS / 3, totals.toString());
  }

  @ParameterizedTest
  @EnumSource
  void inclNeverLosesAnUpdateToAnInterrupt(Engine engine) {
    String source =
        """
        BRB start; .ALIGN; handler: INCL @#8000; INCL R0; REI
        start: TSTL R11; BNEQ done; MOVL #4000,R10; again: INCL @#8000; SOBGTR R10,again; done: HALT""";
    Rig rig =
        new Rig(
            MachineOptions.DEFAULT.withEngine(engine).withCpus(2).withCompileThreshold(5), source);
    rig.handle(0x100, "handler");
    for (int i = 0; i < 300; i++) {
      rig.machine.schedule(397L * i, () -> rig.machine.interrupt(0, 20, 0x100));
    }
    rig.run();
    assertTrue(rig.register(0) > 0 || engine == Engine.THREADS);
    assertEquals(0x4000 + rig.register(0), rig.memory.readLong(DATA));
  }

  @ParameterizedTest
  @EnumSource
  void adawiLosesNothing(Engine engine) {
    for (int seed = 1; seed <= seeds(engine); seed++) {
      assertEquals(
          4 * rounds(engine),
          run(engine, 4, seed, "ADAWI #1,(R1)", "ADAWI #1,(R1)").memory.readWord(DATA));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aBitLockExcludesAndPublishes(Engine engine) {
    String section = "spin: BBSSI #3,(R1),spin; INCL 100(R1); BBCCI #3,(R1),out; out:";
    for (int seed = 1; seed <= seeds(engine); seed++) {
      assertEquals(
          3 * rounds(engine), run(engine, 3, seed, section, section).memory.readLong(DATA + 0x100));
    }
  }

  /** Each CPU puts its entry in and takes some entry out, counting in R0 the times it was busy. */
  @ParameterizedTest
  @EnumSource
  void interlockedQueuesStayWholeAndReportBeingBusy(Engine engine) {
    String body =
        """
        TSTL R6; BNEQ put; MOVAQ 100(R1)[R11],R6
        put: INSQ%sI (R6),(R1); BCC take; INCL R0; BRB put
        take: REMQ%sI (R1),R6; BCC taken; INCL R0; BRB take; taken: BVC fine; BPT; fine:""";
    for (int seed = 1; seed <= seeds(engine); seed++) {
      Rig rig = run(engine, 3, seed, body.formatted("H", "T"), body.formatted("T", "H"));
      Set<Integer> entries = new HashSet<>();
      int busy = 0;
      for (int i = 0; i < 3; i++) {
        assertEquals(0, rig.machine.cpu(i).register(10));
        entries.add(rig.machine.cpu(i).register(6));
        busy += rig.machine.cpu(i).register(0);
      }
      assertEquals(Set.of(0x8100, 0x8108, 0x8110), entries);
      assertArrayEquals(new byte[8], rig.bytes(DATA, 8));
      assertTrue(busy > 0 || engine != Engine.EXACT);
    }
  }

  /** The data is written before the flag, so it is never seen to be older. */
  @ParameterizedTest
  @EnumSource
  void writesAreSeenInOrder(Engine engine) {
    never(
        engine,
        "INCL R2; MOVL R2,(R1); MOVL R2,400(R1)",
        "MOVL 400(R1),R2; CMPL (R1),R2; BGEQ ok; INCL R0; ok:");
  }

  @Test
  void aWriteCanBeSeenBeforeTheNextIsMade() {
    sometimes("INCL R2; MOVL R2,(R1); MOVL R2,400(R1)", "CMPL (R1),400(R1); BEQL ok; INCL R0; ok:");
  }
}
