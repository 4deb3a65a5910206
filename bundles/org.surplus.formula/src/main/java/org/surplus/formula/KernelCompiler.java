package org.surplus.formula;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.surplus.api.Words;

/**
 * Emits a kernel as straight-line code, with one local variable for each distinct node. No text of the formula
 * reaches the class: names become array positions, and calls come from a fixed list.
 */
final class KernelCompiler {
    private static final String NAME = "org/surplus/formula/CompiledKernel";
    private static final String OBJECT = "java/lang/Object";
    private static final String MATH = "java/lang/Math";
    private static final String FUNCTIONS = Type.getInternalName(Functions.class);
    private static final int INPUTS = 1;
    private static final int OUTPUTS = 2;
    private static final int FIRST_LOCAL = 3;
    private static final int MAX_NODES = 20_000;

    private final List<String> inputs;
    private final MethodVisitor code;
    private final Map<Expression, Integer> locals = new HashMap<>();

    private KernelCompiler(List<String> inputs, MethodVisitor code) {
        this.inputs = inputs;
        this.code = code;
    }

    static Kernel compile(List<String> inputs, List<Expression> outputs) {
        var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(
                Opcodes.V21, Opcodes.ACC_FINAL, NAME, null, OBJECT, new String[] {Type.getInternalName(Kernel.class)});
        emitConstructor(writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null));
        new KernelCompiler(inputs, writer.visitMethod(Opcodes.ACC_PUBLIC, "evaluate", "([D[D)V", null, null))
                .emitBody(outputs);
        try {
            // A hidden class is unloaded with its kernel, so typing formulas all day leaks nothing.
            Class<?> type = MethodHandles.lookup()
                    .defineHiddenClass(writer.toByteArray(), true)
                    .lookupClass();
            return type.asSubclass(Kernel.class).getDeclaredConstructor().newInstance();
        } catch (MethodTooLargeException tooLarge) {
            throw tooLarge();
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("Cannot load a compiled formula", impossible);
        }
    }

    private static FormulaException tooLarge() {
        return new FormulaException(
                "The formula's derivatives are too large to compile. Simplify it, or use fewer parameters.");
    }

    private static void emitConstructor(MethodVisitor code) {
        code.visitVarInsn(Opcodes.ALOAD, 0);
        code.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private void emitBody(List<Expression> outputs) {
        Set<Expression> nodes = Expression.inEvaluationOrder(outputs);
        if (nodes.size() > MAX_NODES) {
            throw tooLarge();
        }
        for (Expression node : nodes) {
            node.operands().forEach(this::load);
            emit(node);
            int local = FIRST_LOCAL + 2 * locals.size();
            code.visitVarInsn(Opcodes.DSTORE, local);
            locals.put(node, local);
        }
        for (int i = 0; i < outputs.size(); i++) {
            code.visitVarInsn(Opcodes.ALOAD, OUTPUTS);
            code.visitLdcInsn(i);
            load(outputs.get(i));
            code.visitInsn(Opcodes.DASTORE);
        }
        code.visitInsn(Opcodes.RETURN);
        code.visitMaxs(0, 0);
    }

    private void load(Expression node) {
        code.visitVarInsn(Opcodes.DLOAD, requireNonNull(locals.get(node)));
    }

    private void emit(Expression node) {
        switch (node.operator()) {
            case CONSTANT -> code.visitLdcInsn(node.number());
            case VARIABLE -> emitInput(node.name());
            case ADD -> code.visitInsn(Opcodes.DADD);
            case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
            case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
            case DIVIDE -> code.visitInsn(Opcodes.DDIV);
            case NEGATE -> code.visitInsn(Opcodes.DNEG);
            case POWER -> call(MATH, "pow", "(DD)D");
            case EXP, LOG, SQRT, EXPM1, LOG1P -> call(MATH, node.operator().functionName(), "(D)D");
            case MIN, MAX -> call(MATH, node.operator().functionName(), "(DD)D");
            case IF_LESS -> call(FUNCTIONS, "ifLess", "(DDDD)D");
            case EXPREL -> {
                code.visitLdcInsn((int) node.number());
                call(FUNCTIONS, "exprel", "(DI)D");
            }
        }
    }

    private void emitInput(String name) {
        int position = inputs.indexOf(name);
        if (position < 0) {
            throw new FormulaException("The formula uses '" + name + "', which is not one of " + Words.all(inputs)
                    + ". Declare it as a parameter.");
        }
        code.visitVarInsn(Opcodes.ALOAD, INPUTS);
        code.visitLdcInsn(position);
        code.visitInsn(Opcodes.DALOAD);
    }

    private void call(String owner, String method, String signature) {
        code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, method, signature, false);
    }
}
