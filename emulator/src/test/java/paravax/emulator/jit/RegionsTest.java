package paravax.emulator.jit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import paravax.emulator.Engine;
import paravax.emulator.MachineOptions;
import paravax.emulator.Rig;
import paravax.emulator.cpu.Cpu;
import paravax.emulator.cpu.Gate;

/** What is gathered into one region, and the ways between regions and the interpreter. */
class RegionsTest {
  /** Its XFC is followed by a byte, which it adds to R0. */
  private static final class Adder implements Gate {
    @Override
    public boolean enter(Cpu cpu) {
      return false;
    }

    @Override
    public boolean enterLeaf(Cpu cpu) {
      cpu.setRegister(0, cpu.register(0) + cpu.mmu().readInt(cpu.pc(), 1, cpu.mode()));
      cpu.setPc(cpu.pc() + 1);
      cpu.charge(100);
      return true;
    }
  }

  /** Runs a program on both engines, requires equal counts, and returns the compiled run. */
  private static Rig run(String source) {
    Rig interpreted = run(Engine.EXACT, source);
    Rig compiled = run(Engine.FAST, source);
    assertEquals(interpreted.baseCycles(), compiled.baseCycles());
    assertEquals(
        interpreted.cpu.statistics().instructions(), compiled.cpu.statistics().instructions());
    return compiled;
  }

  private static Rig run(Engine engine, String source) {
    Rig rig = new Rig(MachineOptions.DEFAULT.withEngine(engine), source);
    rig.machine.setGate(new Adder());
    return rig.run();
  }

  /** The word is an XFC and its byte, 3. */
  @Test
  void aLoopGoesOnAfterALeafGateThatItReachesThroughAPointer() {
    Rig rig =
        run(
            """
            MOVL #10000,R1; MOVAB stub,R2; again: JSB (R2); SOBGTR R1,again; HALT
            stub: .WORD 3FC; RSB""");
    assertEquals(3 * 0x10000, rig.register(0));
    assertEquals(2, rig.machine.compiledRegions(), "the RSB, which is hot first, and the loop");
  }

  /** One pass in 256 takes each of the two rare paths, one by a branch and one by falling in. */
  @Test
  void rarePathsAreLeftToTheInterpreter() {
    Rig rig =
        run(
            """
            MOVL #10000,R1; again: TSTB R1; BEQL rare; back: CMPB R1,#7; BNEQ on; ADDL2 #1,R0
            on: SOBGTR R1,again; HALT; rare: ADDL2 #1000,R0; BRB back""");
    assertEquals(0x100 * 0x1001, rig.register(0));
    assertEquals(1, rig.machine.compiledRegions());
  }

  @Test
  void anOuterLoopGoesInAndOutOfTheInnerLoopsRegion() {
    Rig rig =
        run(
            """
            MOVL #1400,R2; outer: MOVL #100,R1; inner: INCL R0; SOBGTR R1,inner
            ADDL2 #2,R0; SOBGTR R2,outer""");
    assertEquals(0x1400 * 0x102, rig.register(0));
    assertEquals(2, rig.machine.compiledRegions());
  }

  /** The branch to "join" is followed first, and the instruction that falls into it later. */
  @Test
  void anotherCpuMayWarmCodeWhileARegionIsPlanned() {
    Rig rig =
        new Rig(
            Engine.FAST,
            """
            again: TSTL R1; BEQL join; CMPB R1,#7; BEQL other; back: SOBGTR R1,again; HALT
            other: INCL R0; join: INCL R2; BRB back""");
    rig.cpu.setPc(rig.address("again"));
    Set<Long> refusedOnce = new HashSet<>(Set.of(Node.key(rig.address("join"), false)));
    Plan plan = new Plan(rig.cpu, false, Plan.MOST_INSTRUCTIONS, 0, refusedOnce::remove);
    assertNull(plan.node(rig.address("join"), false));
    assertNotNull(new RegionCompiler(plan, true).compile());
  }

  /** The 300 (hex) bytes at 8000 are zeros but for the last, so every scan runs past a page. */
  @Test
  void longScansAreHandedToTheInterpreter() {
    Rig rig =
        run(
            """
            MOVB #1,@#82FF; MOVL #1100,R6; again: SKPC #0,#300,@#8000; ADDL2 R0,R7
            CMPC5 #300,@#8000,#0,#10,@#9000; ADDL2 R0,R7; SOBGTR R6,again""");
    assertEquals(2 * 0x1100, rig.register(7));
  }
}
