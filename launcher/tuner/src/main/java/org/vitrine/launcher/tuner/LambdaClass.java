package org.vitrine.launcher.tuner;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.POP;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** Writes the class that {@link java.lang.invoke.LambdaMetafactory} would make for one call site. */
final class LambdaClass {
    static final String FACTORY = "lambda$of";

    private static final Type OBJECT = Type.getType(Object.class);
    private static final String ONLY_INSTANCE = "ONLY";

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final Type self;
    private final InvokeDynamicInsnNode site;
    private final Type[] captured;
    private final Method constructor;

    LambdaClass(String name, InvokeDynamicInsnNode site) {
        this.site = site;
        self = Type.getObjectType(name);
        captured = Type.getArgumentTypes(site.desc);
        constructor = new Method("<init>", Type.VOID_TYPE, captured);
    }

    byte[] bytes(int version, String nestHost) {
        String[] implemented = {Type.getReturnType(site.desc).getInternalName()};
        int access = ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC;
        writer.visit(version, access, self.getInternalName(), null, OBJECT.getInternalName(), implemented);
        writer.visitNestHost(nestHost);
        method(ACC_PRIVATE, constructor, this::keepCaptured);
        Method factory = new Method(FACTORY, site.desc);
        if (captured.length > 0) {
            method(ACC_STATIC, factory, this::construct);
        } else {
            writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, ONLY_INSTANCE, self.getDescriptor(), null, null);
            method(ACC_STATIC, factory, code -> code.getStatic(self, ONLY_INSTANCE, self));
            method(ACC_STATIC, Method.getMethod("void <clinit>()"), code -> {
                construct(code);
                code.putStatic(self, ONLY_INSTANCE, self);
            });
        }
        method(ACC_PUBLIC, new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor()), this::forward);
        return writer.toByteArray();
    }

    private void method(int access, Method method, Consumer<GeneratorAdapter> body) {
        GeneratorAdapter code = new GeneratorAdapter(access, method, null, null, writer);
        body.accept(code);
        code.returnValue();
        code.endMethod();
    }

    private void keepCaptured(GeneratorAdapter code) {
        code.loadThis();
        code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
        for (int i = 0; i < captured.length; i++) {
            writer.visitField(ACC_PRIVATE | ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, "captured" + i, captured[i]);
        }
    }

    private void construct(GeneratorAdapter code) {
        code.newInstance(self);
        code.dup();
        code.loadArgs();
        code.invokeConstructor(self, constructor);
    }

    /** Calls the body with the captured values, then the arguments. */
    private void forward(GeneratorAdapter code) {
        Handle body = (Handle) site.bsmArgs[1];
        Type declared = (Type) site.bsmArgs[2];
        Type owner = Type.getObjectType(body.getOwner());
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
        Type result = Type.getReturnType(body.getDesc());
        int call = INVOKESTATIC;
        if (body.getTag() == H_NEWINVOKESPECIAL) {
            code.newInstance(owner);
            code.dup();
            result = owner;
            call = INVOKESPECIAL;
        } else if (body.getTag() != H_INVOKESTATIC) {
            wanted.add(0, owner);
            call = body.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, "captured" + i, captured[i]);
        }
        Type[] given = declared.getArgumentTypes();
        for (int i = 0; i < given.length; i++) {
            code.loadArg(i);
            convert(code, code.getArgumentTypes()[i], given[i]);
            convert(code, given[i], wanted.get(captured.length + i));
        }
        code.visitMethodInsn(call, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        convert(code, result, code.getReturnType());
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (to.getSort() == Type.VOID) {
            // POP2 follows POP.
            code.visitInsn(POP + from.getSize() - 1);
        } else if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (isPrimitive(to) && from.equals(Type.getType(Character.class))) {
            // The one wrapper that widens without being a Number.
            code.unbox(Type.CHAR_TYPE);
            code.cast(Type.CHAR_TYPE, to);
        } else if (isPrimitive(to)) {
            code.unbox(to);
        } else {
            code.checkCast(to);
        }
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }
}
