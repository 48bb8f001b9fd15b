package org.vitrine.launcher.tuner;

import java.lang.invoke.MethodType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Replaces a jar's lambdas and method references with ordinary classes, which the JVM would otherwise generate at each
 * start. They join their host's nest, so only class files of Java 11 and later are touched.
 */
final class Lambdas {
    private final Map<String, byte[]> entries;
    private final ClassLoader types;
    private final Map<String, ClassNode> classes = new LinkedHashMap<>();

    Lambdas(Map<String, byte[]> entries, ClassLoader types) {
        this.entries = entries;
        this.types = types;
        entries.forEach((name, bytes) -> {
            if (Tuner.isClass(name) && OldClasses.version(bytes) >= Opcodes.V11) {
                ClassNode node = new ClassNode();
                new ClassReader(bytes).accept(node, 0);
                classes.put(node.name, node);
            }
        });
    }

    /** Changes the entries in place. */
    void writeOut() {
        classes.values().forEach(this::writeOut);
        for (ClassNode node : classes.values()) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            node.accept(writer);
            entries.put(node.name + ".class", writer.toByteArray());
        }
    }

    private void writeOut(ClassNode host) {
        ClassNode nest = classes.get(Objects.requireNonNullElse(host.nestHostClass, host.name));
        int count = 0;
        for (MethodNode method : List.copyOf(host.methods)) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (nest != null && instruction instanceof InvokeDynamicInsnNode site && isPlain(host, site)) {
                    String name = host.name + "$Lambda" + count++;
                    entries.put(name + ".class", new LambdaClass(name, site).bytes(host.version, nest.name));
                    nest.visitNestMember(name);
                    method.instructions.set(site, addMaker(host, "lambda$make$" + count, name, site));
                }
            }
        }
    }

    /**
     * Adds a method with the site's descriptor, which keeps the caller's stack maps true, and returns a call of it. A
     * bundle that has stopped can load no more classes, but its lambdas still work; so then it does as the site did.
     */
    private static MethodInsnNode addMaker(ClassNode host, String name, String lambda, InvokeDynamicInsnNode site) {
        int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
        MethodVisitor code = host.visitMethod(access, name, site.desc, null, null);
        GeneratorAdapter steps = new GeneratorAdapter(access, new Method(name, site.desc), code);
        String failure = Type.getInternalName(NoClassDefFoundError.class);
        Label start = steps.mark();
        Label handler = new Label();
        code.visitTryCatchBlock(start, handler, handler, failure);
        steps.loadArgs();
        steps.invokeStatic(Type.getObjectType(lambda), new Method(LambdaClass.FACTORY, site.desc));
        steps.returnValue();
        steps.mark(handler);
        code.visitFrame(Opcodes.F_SAME1, 0, null, 1, new Object[] {failure});
        steps.pop();
        steps.loadArgs();
        site.accept(code);
        steps.returnValue();
        return new MethodInsnNode(
                Opcodes.INVOKESTATIC, host.name, name, site.desc, (host.access & Opcodes.ACC_INTERFACE) != 0);
    }

    /** Tells whether a site is a lambda that a nestmate can call: not serializable, protected or through super. */
    private boolean isPlain(ClassNode host, InvokeDynamicInsnNode site) {
        if (!site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                || !site.bsm.getName().equals("metafactory")) {
            return false;
        }
        Handle body = (Handle) site.bsmArgs[1];
        ClassNode owner = classes.get(body.getOwner());
        List<MethodNode> declared = owner == null ? List.of() : owner.methods;
        for (MethodNode method : declared) {
            if (method.name.equals(body.getName()) && method.desc.equals(body.getDesc())) {
                return body.getTag() == Opcodes.H_INVOKESPECIAL
                        ? body.getOwner().equals(host.name) && (method.access & Opcodes.ACC_PRIVATE) != 0
                        : (method.access & Opcodes.ACC_PROTECTED) == 0;
            }
        }
        return body.getTag() != Opcodes.H_INVOKESPECIAL && isPublic(body);
    }

    private boolean isPublic(Handle body) {
        try {
            Class<?> owner = Class.forName(Type.getObjectType(body.getOwner()).getClassName(), false, types);
            Class<?>[] parameters =
                    MethodType.fromMethodDescriptorString(body.getDesc(), types).parameterArray();
            Objects.requireNonNull(
                    body.getTag() == Opcodes.H_NEWINVOKESPECIAL
                            ? owner.getConstructor(parameters)
                            : owner.getMethod(body.getName(), parameters));
            return true;
        } catch (ReflectiveOperationException | TypeNotPresentException | LinkageError e) {
            return false;
        }
    }
}
