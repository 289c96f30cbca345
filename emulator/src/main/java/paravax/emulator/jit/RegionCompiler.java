package paravax.emulator.jit;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import paravax.emulator.cpu.Cpu;
import paravax.emulator.isa.CallFrame;
import paravax.emulator.isa.Fault;
import paravax.emulator.isa.Opcode;
import paravax.emulator.isa.Operation;
import paravax.emulator.isa.Psl;
import paravax.emulator.memory.Mapping;

/**
 * Makes a {@link Plan} into a hidden class, which the JVM can unload when it is no longer wanted.
 * Its one method loads the guest's state into locals and jumps to an entry. Every way out, thrown
 * or not, leads to one place that stores the state back.
 */
final class RegionCompiler {
  /** HotSpot never compiles a longer method. */
  private static final int MOST_BYTES = 8000;

  private static final String SUPERCLASS = Type.getInternalName(Region.class);

  private final Plan plan;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final Code code;
  private final Flags flags;
  private final Flow flow;
  private final Emitter integers;
  private final Emitter floats;
  private final Emitter fields;
  private final Emitter control;
  private final Emitter calls;
  private final Emitter moves;
  private final Emitter scans;

  RegionCompiler(Plan plan, boolean fenced) {
    this.plan = plan;
    String name = SUPERCLASS + "_" + Integer.toHexString(plan.addresses()[0]);
    writer.visit(V17, ACC_FINAL, name, null, SUPERCLASS, null);
    String descriptor =
        Type.getMethodDescriptor(
            Type.LONG_TYPE,
            Type.getType(Context.class),
            Type.getType(Mapping[].class),
            Type.LONG_TYPE,
            Type.INT_TYPE);
    code = new Code(writer.visitMethod(0, "run", descriptor, null, null));
    Operands operands = new Operands(code, fenced);
    flags = new Flags(code);
    flow = new Flow(plan, code, operands);
    integers = new IntegerEmitter(code, operands, flags, flow);
    floats = new FloatEmitter(code, operands, flags, flow);
    fields = new FieldEmitter(code, operands, flags, flow);
    control = new ControlEmitter(code, operands, flags, flow);
    moves = new MoveEmitter(code, operands, flags, flow);
    scans = new ScanEmitter(code, operands, flags, flow);
    calls = new CallEmitter(code, operands, flags, flow, plan);
  }

  /** Returns null if the method would be too long. */
  @Nullable Region compile() {
    Label prologue = new Label();
    Label body = new Label();
    Label handler = new Label();
    Label end = new Label();
    code.method.visitTryCatchBlock(body, handler, handler, Type.getInternalName(Fault.class));
    code.method.visitTryCatchBlock(
        body, handler, handler, Type.getInternalName(ArithmeticException.class));
    code.jump(GOTO, prologue);
    code.method.visitLabel(body);
    for (Node node : plan.nodes()) {
      if (flow.begin(node)) flags.forget();
      instruction(node);
      flow.end();
    }
    code.method.visitLabel(handler);
    code.frame(Type.getInternalName(RuntimeException.class));
    code.op(POP).place(flow.exit);
    storeState();
    loadState(prologue);
    code.method.visitLabel(end);
    if (end.getOffset() >= MOST_BYTES) return null;
    code.method.visitMaxs(0, 0);
    return instantiate();
  }

  private void instruction(Node node) {
    Opcode opcode = node.instruction.opcode();
    if (!node.isCompiled) {
      flow.interpret();
    } else {
      (opcode.isFloating() ? floats : emitter(opcode.operation())).emit(opcode.operation());
    }
  }

  private Emitter emitter(Operation operation) {
    return switch (operation) {
      case EXTV, EXTZV, INSV, CMPV, CMPZV, FFS, FFC, BB -> fields;
      case BR, BCOND, BLBS, BLBC, ACB, AOBLSS, AOBLEQ, SOBGEQ, SOBGTR, CASE, JMP, NOP -> control;
      case BSB, JSB, RSB, CALLG, CALLS, RET, PUSHR, POPR -> calls;
      case MOVC3, MOVC5 -> moves;
      case CMPC3, CMPC5, LOCC, SKPC -> scans;
      default -> integers;
    };
  }

  private void storeState() {
    int registers = code.temporary(1);
    code.context().call(Context.class, "registers").variable(ASTORE, registers);
    for (int n = 0; n < Cpu.PC; n++) {
      if (code.writes(n)) {
        code.variable(ALOAD, registers).push(n).push(code.register(n)).op(IASTORE);
      }
    }
    code.context().push(Code.PSW);
    flags.push().call(Context.class, "leave");
    code.push(Code.METER).op(LRETURN);
  }

  /** This comes last in the method, once it is known which registers are used. */
  private void loadState(Label prologue) {
    code.method.visitLabel(prologue);
    code.parameterFrame();
    int registers = code.temporary(1);
    code.context().call(Context.class, "registers").variable(ASTORE, registers);
    for (int n = 0; n < Cpu.PC; n++) {
      if (code.uses(n)) {
        code.variable(ALOAD, registers).push(n).op(IALOAD);
      } else {
        code.push(0);
      }
      code.set(code.register(n));
    }
    Value psl = code.context().call(Context.class, "psl").save();
    code.push(psl)
        .op(IAND, CallFrame.SAVED_PSW)
        .set(Code.PSW)
        .push(psl)
        .op(IAND, Psl.CONDITION_CODES);
    flags.forget();
    flags.setExplicitly();

    List<Node> entries = new ArrayList<>(plan.nodes());
    entries.removeIf(node -> !node.isEntry);
    int[] sites = new int[entries.size()];
    Label[] labels = new Label[sites.length];
    for (int i = 0; i < sites.length; i++) {
      sites[i] = entries.get(i).site;
      labels[i] = flow.label(entries.get(i));
    }
    code.push(Code.ENTRY).emit().visitLookupSwitchInsn(labels[0], sites, labels);
  }

  private Region instantiate() {
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, SUPERCLASS, "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);
    try {
      Class<?> compiled =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      return compiled.asSubclass(Region.class).getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("a compiled region could not be loaded", e);
    }
  }
}
