package paravax.emulator.jit;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.I2B;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import paravax.emulator.cpu.Cpu;
import paravax.emulator.memory.Mapping;

/**
 * A region's bytecode as it is written, with the layout of its locals and the part of the {@link
 * Meter} that is still to be added. Temporaries last for one instruction and never cross a label,
 * so every label has the same stack map frame.
 */
final class Code {
  // The parameters of Region.run.
  static final int CONTEXT = 1;
  static final int TABLE = 2;
  static final Value METER = new Value(3, true, 0);
  static final Value ENTRY = Value.inLocal(5);

  /** The trap enables of the PSW. */
  static final Value PSW = Value.inLocal(6);

  // The condition codes; see LazyCodes.
  static final Value KIND = Value.inLocal(7);
  static final Value LEFT = Value.inLocal(8);
  static final Value RIGHT = Value.inLocal(9);
  static final Value RESULT = Value.inLocal(10);

  private static final int FIRST_REGISTER = 11;
  private static final int FIRST_TEMPORARY = FIRST_REGISTER + Cpu.PC;

  private static final ClassValue<Map<String, Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> owner) {
          Map<String, Method> byName = new HashMap<>();
          for (Method method : owner.getDeclaredMethods()) {
            byName.put(method.getName(), method);
          }
          return byName;
        }
      };

  final MethodVisitor method;

  private int nextTemporary;
  private int registersUsed;
  private int registersWritten;
  private boolean framed;
  private boolean hasFullFrame;

  // What the meter does not yet show, the site that it does show, and the current instruction's.
  private long owed;
  private int meterSite;
  private int site;

  Code(MethodVisitor method) {
    this.method = method;
  }

  /** The local that holds a guest register. */
  Value register(int number) {
    registersUsed |= 1 << number;
    return Value.inLocal(FIRST_REGISTER + number);
  }

  /** Pops a value into a guest register. */
  void setRegister(int number) {
    registersWritten |= 1 << number;
    set(register(number));
  }

  boolean uses(int register) {
    return ((registersUsed >> register) & 1) != 0;
  }

  boolean writes(int register) {
    return ((registersWritten >> register) & 1) != 0;
  }

  Code push(Value value) {
    if (!value.isConstant()) return variable(value.isLong() ? LLOAD : ILOAD, value.local());
    if (!value.isLong()) return push((int) value.constant());
    emit().visitLdcInsn(value.constant());
    return this;
  }

  Code push(int constant) {
    if (constant >= -1 && constant <= 5) return op(ICONST_0 + constant);
    if ((byte) constant == constant) {
      emit().visitIntInsn(BIPUSH, constant);
    } else {
      emit().visitLdcInsn(constant);
    }
    return this;
  }

  Code op(int opcode) {
    emit().visitInsn(opcode);
    return this;
  }

  /** Applies an operator to the top of the stack and a value. */
  Code op(int opcode, Value right) {
    return push(right).op(opcode);
  }

  Code op(int opcode, int right) {
    return right == 0 && opcode == IADD ? this : push(right).op(opcode);
  }

  /** Sign-extends the low byte or word of the top of the stack. */
  Code narrow(int size) {
    return size >= 4 ? this : op(size == 1 ? I2B : I2S);
  }

  Code variable(int opcode, int local) {
    emit().visitVarInsn(opcode, local);
    return this;
  }

  Code context() {
    return variable(ALOAD, CONTEXT);
  }

  /** Pops a value into a local. */
  Code set(Value local) {
    return variable(local.isLong() ? LSTORE : ISTORE, local.local());
  }

  /** Pops an int into a new temporary. */
  Value save() {
    Value temporary = Value.inLocal(temporary(1));
    set(temporary);
    return temporary;
  }

  Value saveLong() {
    Value temporary = new Value(temporary(2), true, 0);
    set(temporary);
    return temporary;
  }

  int temporary(int slots) {
    nextTemporary += slots;
    return nextTemporary - slots;
  }

  /** Calls a method, which must be the only one of its name in its class. */
  Code call(Class<?> owner, String name) {
    Method target = Objects.requireNonNull(METHODS.get(owner).get(name), name);
    int opcode = Modifier.isStatic(target.getModifiers()) ? INVOKESTATIC : INVOKEVIRTUAL;
    emit()
        .visitMethodInsn(
            opcode, Type.getInternalName(owner), name, Type.getMethodDescriptor(target), false);
    return this;
  }

  /** Calls a method that may throw, and so leave the region at the start of this instruction. */
  Code attempt(Class<?> owner, String name) {
    updateMeter();
    return call(owner, name);
  }

  void jump(int opcode, Label label) {
    emit().visitJumpInsn(opcode, label);
  }

  /** Places a label that is reached with an empty stack. */
  void place(Label label) {
    method.visitLabel(label);
    if (!framed) frame();
  }

  /** Declares the locals, and what is on the stack, at the label just placed. */
  void frame(Object... stack) {
    if (hasFullFrame) {
      method.visitFrame(
          stack.length == 0 ? Opcodes.F_SAME : Opcodes.F_SAME1, 0, null, stack.length, stack);
    } else {
      Object[] locals = locals();
      method.visitFrame(Opcodes.F_FULL, locals.length, locals, stack.length, stack);
    }
    hasFullFrame = true;
    framed = true;
  }

  /** Declares that only the parameters are set at the label just placed. */
  void parameterFrame() {
    method.visitFrame(Opcodes.F_FULL, ENTRY.local(), locals(), 0, null);
  }

  private static Object[] locals() {
    Object[] locals = new Object[FIRST_TEMPORARY - 1];
    Arrays.fill(locals, Opcodes.INTEGER);
    locals[0] = Opcodes.TOP;
    locals[CONTEXT] = Type.getInternalName(Context.class);
    locals[TABLE] = Type.getInternalName(Mapping[].class);
    locals[METER.local()] = Opcodes.LONG;
    return locals;
  }

  MethodVisitor emit() {
    framed = false;
    return method;
  }

  /** Begins an instruction. If it has a label, the meter is up to date and shows its site. */
  void begin(int site, boolean labelled) {
    this.site = site;
    nextTemporary = FIRST_TEMPORARY;
    if (labelled) {
      owed = 0;
      meterSite = site;
    }
  }

  /** Counts a finished instruction. */
  void retire(int cycles) {
    owed += Meter.of(-cycles, 1, 0);
  }

  /** Makes the meter show the start of the current instruction. */
  void updateMeter() {
    advanceMeter(0, site);
    owed = 0;
    meterSite = site;
  }

  /** Moves the meter to an exit that may not be taken. If it is not, the cycles are owed back. */
  void presumeExit(int cycles, int exitSite) {
    advanceMeter(cycles, exitSite);
    owed = Meter.of(cycles, 0, 0);
    meterSite = exitSite;
  }

  /** On a path that goes elsewhere, brings the meter up to date and moves it to another site. */
  void advanceMeter(int cycles, int toSite) {
    long change = owed + Meter.of(-cycles, 0, toSite - meterSite);
    if (change != 0) push(METER).op(LADD, Value.ofLong(change)).set(METER);
  }
}
